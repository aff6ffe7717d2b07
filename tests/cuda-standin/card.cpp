#include "card.h"
#include <algorithm>

namespace {

constexpr int RegistersPerMultiprocessor = 65536, RegisterGrain = 8, WarpsPerBlock = 4;
constexpr uint64_t InstructionCycles = 4, FirstCacheCycles = 30, SecondCacheCycles = 250, MemoryCycles = 600;

// What one multiprocessor can do in a cycle. The kernels are mostly integer work, which has half the units of floats.
constexpr double InstructionsPerCycle = 2, SecondCacheSectorsPerCycle = 0.5;

}  // namespace

int Card::residentWarps(int registers) const {
    int granted = std::max(1, (registers + RegisterGrain - 1) / RegisterGrain) * RegisterGrain;
    return std::clamp<int>(RegistersPerMultiprocessor / (granted * WarpSize) / WarpsPerBlock * WarpsPerBlock, WarpsPerBlock, mostWarps);
}

bool SectorCache::touch(uint64_t sector) {
    if (auto found = places.find(sector); found != places.end())
        return latestFirst.splice(latestFirst.begin(), latestFirst, found->second), true;
    if (places.size() >= room) places.erase(latestFirst.back()), latestFirst.pop_back();
    places[sector] = latestFirst.insert(latestFirst.begin(), sector);
    return false;
}

WarpModel::WarpModel(const Card& card, int registers)
    : card(card), residentWarps(card.residentWarps(registers)), first(card.firstCacheBytes / residentWarps),
      second(card.secondCacheBytes / card.multiprocessors / residentWarps) {}

void WarpModel::access(uint64_t sector, bool isStore) {
    uint64_t cycles = first.touch(sector) ? FirstCacheCycles : second.touch(sector) ? SecondCacheCycles : MemoryCycles;
    firstMisses += cycles > FirstCacheCycles, secondMisses += cycles > SecondCacheCycles;
    if (!isStore) blockWaitCycles = std::max(blockWaitCycles, cycles);
}

void WarpModel::endBlock(int blockInstructions) { instructions += blockInstructions, waitCycles += blockWaitCycles, blockWaitCycles = 0; }

double WarpModel::seconds() const {
    double cycles = std::max({double(instructions * InstructionCycles + waitCycles), instructions * residentWarps / InstructionsPerCycle,
                              firstMisses * residentWarps / SecondCacheSectorsPerCycle});
    double memoryBytes = double(secondMisses) * SectorBytes * residentWarps * card.multiprocessors;
    return std::max(cycles / card.cyclesPerSecond, memoryBytes / card.memoryBytesPerSecond);
}
