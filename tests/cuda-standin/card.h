// A model of the time that a card takes for a warp. Every figure in it is an assumption: none was measured on a GPU.
#pragma once
#include <array>
#include <cstdint>
#include <list>
#include <unordered_map>

constexpr uint32_t WarpSize = 32, SectorBytes = 32;

struct Card {
    const char* name;
    int multiprocessors, mostWarps;
    double cyclesPerSecond, memoryBytesPerSecond;
    uint64_t firstCacheBytes, secondCacheBytes;  // Of one multiprocessor, and of the whole card.

    // The warps that one multiprocessor holds at once.
    int residentWarps(int registers) const;
};

// Roughly the top cards of the Ada and Hopper generations.
constexpr std::array<Card, 2> Cards{{
    {"workstation", 128, 48, 2.52e9, 1008e9, 128 << 10, 72 << 20},
    {"server", 132, 64, 1.98e9, 3350e9, 256 << 10, 50 << 20},
}};

// Keeps the sectors that were used last.
class SectorCache {
public:
    explicit SectorCache(uint64_t bytes) : room(bytes / SectorBytes) {}

    // Whether the sector was there. Afterwards it is.
    bool touch(uint64_t sector);

private:
    uint64_t room;
    std::list<uint64_t> latestFirst;
    std::unordered_map<uint64_t, std::list<uint64_t>::iterator> places;
};

// One warp on a card that is full of others like it. It has an equal share of each cache, and shares no data with them.
class WarpModel {
public:
    WarpModel(const Card&, int registers);

    void access(uint64_t sector, bool isStore);

    // The loads of a basic block overlap, so it waits once, for the slowest. Nothing waits for a store.
    void endBlock(int blockInstructions);

    // Whichever is longest: its own waits, or the instructions, cache traffic or memory traffic of all resident warps.
    double seconds() const;

private:
    const Card& card;
    int residentWarps;
    SectorCache first, second;
    uint64_t instructions = 0, waitCycles = 0, blockWaitCycles = 0, firstMisses = 0, secondMisses = 0;
};
