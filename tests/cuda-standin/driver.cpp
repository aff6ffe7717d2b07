// The calls of the CUDA driver API that ILGPU makes for OffshoreOM. README.md lists the variables.
#include "executor.h"
#include <algorithm>
#include <chrono>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <dlfcn.h>
#include <fstream>
#include <map>
#include <mutex>
#include <set>
#include <spawn.h>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>

namespace {

std::string setting(const char* name, const char* otherwise) {
    const char* value = getenv((std::string("CUDA_STANDIN_") + name).c_str());
    return value && *value ? value : otherwise;
}

uint64_t megabytes(const std::string& text) { return atof(text.c_str()) * (1 << 20); }

const struct Settings {
    int devices = atoi(setting("DEVICES", "1").c_str()), driver = atoi(setting("DRIVER", "12080").c_str());
    int capability = atof(setting("CAPABILITY", "8.9").c_str()) * 10 + 0.5;
    uint64_t memory = megabytes(setting("MEMORY_MB", "8192")), free = std::min(memory, megabytes(setting("FREE_MB", "1e9")));
    uint64_t flippedBit = atoll(setting("FLIP_BIT", "0").c_str());
    uint64_t waveMs = atoll(setting("WAVE_MS", "0").c_str()), waveThreads = atoll(setting("WAVE_THREADS", "65536").c_str());
    uint64_t watchdogMs = atoll(setting("WATCHDOG_MS", "0").c_str());
    int integrated = atoi(setting("INTEGRATED", "0").c_str());
    size_t card = std::find_if(Cards.begin(), Cards.end(), [](const Card& c) { return setting("CARD", "") == c.name; }) - Cards.begin();
    double slowdown = atof(setting("SLOWDOWN", "1").c_str());
    bool hasCard = card < Cards.size(), profile = hasCard || setting("PROFILE", "0") == "1";
    std::string log = setting("LOG", ""), fault = setting("FAULT", ""), source = setting("SOURCE", "."), cache = setting("BUILD", ".");
} settings;

struct Module { const Kernel* kernel; };

struct Event { double ms; };

// The periods of a lifetime that a launch simulates. A model's kernel takes them as its last parameter.
struct Span {
    int32_t first, end, count;

    double share() const { return count ? double(end - first) / count : 0; }
};

struct Context {
    int device;
    Result sticky = Success;
    Allocation allocations[Slots]{};
    uint64_t nextSlot = 0;
    std::set<Module*> modules;
    bool flipNextResult = false;
    double modelledMs = 0;
};

std::mutex registry;
std::set<Context*> contexts;
std::map<int, uint64_t> bytesInUse, launches;
bool initialized;
thread_local Context* current;

__attribute__((format(printf, 1, 2))) void record(const char* format, ...) {
    FILE* file = settings.log.empty() ? nullptr : fopen(settings.log.c_str(), "a");
    if (!file) return;
    va_list arguments;
    va_start(arguments, format);
    vfprintf(file, format, arguments);
    va_end(arguments);
    fputc('\n', file);
    fclose(file);
}

Result refuse(Result result, const char* call, const std::string& reason = "") {
    record("error call=%s code=%d %s", call, result, reason.c_str());
    return result;
}

bool exists(Context* context) {
    std::lock_guard lock(registry);
    return contexts.count(context);
}

// An error in a kernel spoils its context for good: every later call returns it.
Result checkContext(const char* call) {
    if (!exists(current)) return refuse(InvalidContext, call, "no context is current on this thread");
    return current->sticky ? refuse(current->sticky, call, "after an earlier fault") : Success;
}

#define REQUIRE_CONTEXT() if (Result result = checkContext(__func__)) return result
#define REQUIRE(condition, error) if (!(condition)) return refuse(error, __func__, "needs " #condition)
#define REQUIRE_DEVICE(device) REQUIRE(initialized, NotInitialized); REQUIRE(device >= 0 && device < settings.devices, InvalidDevice)

// FAULT is KIND[:N][@DEVICE]. Without N it strikes at every launch, and without DEVICE on every device.
bool strikes(const std::string& kind, int device, uint64_t launch = 0) {
    const std::string& fault = settings.fault;
    size_t colon = fault.find(':'), at = fault.find('@');
    return fault.substr(0, std::min(colon, at)) == kind && (at == fault.npos || atoi(&fault[at + 1]) == device)
        && (colon == fault.npos || uint64_t(atoll(&fault[colon + 1])) == launch);
}

bool onDevice(uint64_t address) { return (address >> OffsetBits) - GlobalTag < Slots; }

Allocation& allocationAt(uint64_t address) { return current->allocations[(address >> OffsetBits) - GlobalTag]; }

// Null for a device range that is not within one allocation of the current context.
uint8_t* resolve(uint64_t address, uint64_t size) {
    if (!onDevice(address)) return reinterpret_cast<uint8_t*>(address);
    Allocation& allocation = allocationAt(address);
    return allocation.bytes && (address & OffsetMask) + size <= allocation.size ? allocation.bytes + (address & OffsetMask) : nullptr;
}

void release(int device, Allocation& allocation) {
    std::lock_guard lock(registry);
    bytesInUse[device] -= allocation.size;
    free(allocation.bytes);
    allocation = {};
}

// Has assemble.py check and compile the PTX. It answers with a result code, then a library's path or a complaint.
Result assemble(const char* ptx, std::string& answer) {
    std::string path = settings.cache + "/module-XXXXXX", script = settings.source + "/assemble.py";
    close(mkstemp(path.data()));
    std::ofstream(path) << ptx;
    std::string capability = std::to_string(settings.capability), driver = std::to_string(settings.driver);
    const char* arguments[] = {"python3", "-B", script.c_str(), path.c_str(), capability.c_str(), driver.c_str(), nullptr};
    pid_t child;
    if (!posix_spawnp(&child, "python3", nullptr, nullptr, const_cast<char**>(arguments), environ))
        while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) {}
    std::ifstream reply(path);
    int code;
    if (!(reply >> code >> std::ws) || !getline(reply, answer)) code = InvalidPtx, answer = "assemble.py failed";
    unlink(path.c_str());
    return Result(code);
}

// Arguments come as a pointer to each, or as one buffer that must have the kernel's own layout.
bool gatherParameters(const Kernel& kernel, void** each, void** extra, std::vector<uint8_t>& bytes) {
    bytes.resize(kernel.parameterBytes);
    if (each && extra) return false;
    if (each) {
        for (const Parameter& parameter : kernel.parameters) memcpy(&bytes[parameter.offset], *each++, parameter.size);
        return true;
    }
    void* buffer = nullptr;
    size_t size = 0;
    for (; extra && *extra; extra += 2) {
        if (*extra == reinterpret_cast<void*>(1)) buffer = extra[1];
        else if (*extra == reinterpret_cast<void*>(2)) size = *static_cast<size_t*>(extra[1]);
        else return false;
    }
    if (size != bytes.size() || (size && !buffer)) return false;
    memcpy(bytes.data(), buffer, size);
    return true;
}

// All zeros for any other kernel, whose time the models leave out.
Span spanOf(const Kernel& kernel, const std::vector<uint8_t>& parameters) {
    Span span{};
    if (!strcmp(kernel.name, "Kernel_Simulate")) memcpy(&span, &parameters[kernel.parameters.back().offset], sizeof span);
    return span;
}

// Each wave takes as long as the slowest warp.
double cardMs(const Kernel& kernel, const Profile& profile) {
    const Card& card = Cards[settings.card];
    uint64_t wave = uint64_t(card.residentWarps(kernel.registers)) * card.multiprocessors * WarpSize;
    return 1e3 * settings.slowdown * profile.seconds[settings.card].longest * ((profile.threads + wave - 1) / wave);
}

// A card's seconds are the share of its time that these warps would take, with others filling it.
void recordProfile(const Kernel& kernel, const Profile& p) {
    std::string cards;
    for (size_t index = 0; index < Cards.size(); index++) {
        const Card& card = Cards[index];
        char text[200];
        snprintf(text, sizeof text, " %s_seconds=%.4e %s_longest_warp_seconds=%.4e", card.name,
                 p.seconds[index].sum / card.residentWarps(kernel.registers) / card.multiprocessors, card.name, p.seconds[index].longest);
        cards += text;
    }
    record("profile kernel=%s registers=%d instructions=%lu accesses=%lu warp_instructions=%lu sectors=%lu misses=%lu simt_efficiency=%.3f "
           "sectors_per_access=%.2f%s", kernel.name, kernel.registers, p.instructions, p.accesses, p.warpInstructions, p.sectors, p.misses,
           p.instructions / 32.0 / p.warpInstructions, double(p.sectors) / p.warpAccesses, cards.c_str());
}

}  // namespace

extern "C" {

Result cuInit(unsigned flags) {
    REQUIRE(flags == 0, InvalidValue);
    REQUIRE(settings.fault != "mismatch", SystemDriverMismatch);
    REQUIRE(settings.hasCard || setting("CARD", "").empty(), InvalidValue);
    REQUIRE(settings.devices > 0, NoDevice);
    initialized = true;
    return Success;
}

Result cuDriverGetVersion(int* version) { return *version = settings.driver, Success; }

Result cuGetErrorString(Result error, const char** text) {
    static const std::map<int, const char*> texts = {
        {Success, "no error"}, {InvalidValue, "invalid argument"}, {OutOfMemory, "out of memory"},
        {NotInitialized, "initialization error"}, {NoDevice, "no CUDA-capable device is detected"},
        {InvalidDevice, "invalid device ordinal"}, {InvalidContext, "invalid device context"},
        {InvalidPtx, "a PTX JIT compilation failed"}, {InvalidHandle, "invalid resource handle"},
        {UnsupportedPtxVersion, "the provided PTX was compiled with an unsupported toolchain."},
        {NotFound, "named symbol not found"}, {IllegalAddress, "an illegal memory access was encountered"},
        {LaunchOutOfResources, "too many resources requested for launch"}, {MisalignedAddress, "misaligned address"},
        {LaunchTimeout, "the launch timed out and was terminated"}, {IllegalInstruction, "an illegal instruction was encountered"},
        {LaunchFailed, "unspecified launch failure"},
        {SystemDriverMismatch, "system has unsupported display driver / cuda driver combination"}};
    *text = texts.count(error) ? texts.at(error) : nullptr;
    return *text ? Success : InvalidValue;
}

Result cuDeviceGetCount(int* count) {
    REQUIRE(initialized, NotInitialized);
    return *count = settings.devices, Success;
}

Result cuDeviceGet(int* device, int ordinal) {
    REQUIRE_DEVICE(ordinal);
    return *device = ordinal, Success;
}

Result cuDeviceGetName(char* name, int length, int device) {
    REQUIRE_DEVICE(device);
    snprintf(name, length, "CUDA stand-in sm_%d", settings.capability);
    return Success;
}

Result cuDeviceTotalMem_v2(size_t* bytes, int device) {
    REQUIRE_DEVICE(device);
    return *bytes = settings.memory, Success;
}

Result cuDeviceGetAttribute(int* value, int attribute, int device) {
    REQUIRE_DEVICE(device);
    const std::map<int, int> attributes = {
        {1, 1024}, {2, 1024}, {3, 1024}, {4, 64}, {5, INT32_MAX}, {6, 65535}, {7, 65535},  // Limits of a block and a grid.
        {8, 48 << 10}, {9, 64 << 10}, {11, INT32_MAX}, {38, 72 << 20}, {81, 100 << 10},    // Sizes of memories.
        {10, 32}, {12, 65536}, {16, 128}, {39, 1536}, {82, 65536},                         // Warp, registers, multiprocessors.
        {13, 2520000}, {36, 10501000}, {37, 384}, {40, 2},                                 // Clocks, bus, copy engines.
        {19, 1}, {32, 0}, {35, 0}, {83, 1}, {90, 1}, {91, 1},                              // Features.
        {17, settings.watchdogMs > 0}, {18, device < settings.integrated},                 // Watchdog, shared memory with the host.
        {33, 1 + device}, {34, 0}, {50, 0},                                                // PCI address.
        {75, settings.capability / 10}, {76, settings.capability % 10}};
    REQUIRE(attributes.count(attribute), InvalidValue);
    return *value = attributes.at(attribute), Success;
}

Result cuCtxCreate_v2(Context** context, unsigned, int device) {
    REQUIRE_DEVICE(device);
    REQUIRE(!strikes("full", device), OutOfMemory);
    std::lock_guard lock(registry);
    contexts.insert(*context = current = new Context{device});
    record("context device=%d", device);
    return Success;
}

Result cuCtxDestroy_v2(Context* context) {
    REQUIRE(exists(context), InvalidContext);
    for (Allocation& allocation : context->allocations) release(context->device, allocation);
    if (current == context) current = nullptr;
    std::lock_guard lock(registry);
    contexts.erase(context);  // Never deleted, so that a stale handle cannot name a later context.
    record("destroy device=%d", context->device);
    return Success;
}

Result cuCtxSetCurrent(Context* context) {
    REQUIRE(!context || exists(context), InvalidContext);
    return current = context, Success;
}

Result cuCtxSynchronize() { return checkContext(__func__); }

Result cuStreamSynchronize(void* stream) {
    REQUIRE(!stream, InvalidHandle);
    return checkContext(__func__);
}

Result cuEventCreate(Event** event, unsigned) {
    REQUIRE_CONTEXT();
    return *event = new Event{}, Success;
}

Result cuEventDestroy_v2(Event* event) { return delete event, Success; }

// Events tell the modelled time where there is a model.
Result cuEventRecord(Event* event, void* stream) {
    REQUIRE_CONTEXT();
    REQUIRE(event && !stream, InvalidHandle);
    std::chrono::duration<double, std::milli> now = std::chrono::steady_clock::now().time_since_epoch();
    return event->ms = settings.hasCard || settings.waveMs ? current->modelledMs : now.count(), Success;
}

Result cuEventElapsedTime(float* ms, Event* start, Event* end) {
    REQUIRE_CONTEXT();
    REQUIRE(start && end, InvalidHandle);
    return *ms = end->ms - start->ms, Success;
}

Result cuCtxGetCacheConfig(int* config) { return *config = 0, checkContext(__func__); }

Result cuCtxGetSharedMemConfig(int* config) { return *config = 1, checkContext(__func__); }

Result cuMemGetInfo_v2(size_t* free, size_t* total) {
    REQUIRE_CONTEXT();
    std::lock_guard lock(registry);
    *free = settings.free - bytesInUse[current->device], *total = settings.memory;
    return Success;
}

Result cuMemAlloc_v2(uint64_t* address, size_t size) {
    REQUIRE_CONTEXT();
    REQUIRE(size > 0, InvalidValue);
    std::lock_guard lock(registry);
    REQUIRE(size <= settings.free - bytesInUse[current->device], OutOfMemory);
    for (uint64_t tried = 0; tried < Slots; tried++) {
        *address = (GlobalTag + current->nextSlot++ % Slots) << OffsetBits;
        Allocation& allocation = allocationAt(*address);
        if (allocation.bytes) continue;
        REQUIRE(allocation.bytes = static_cast<uint8_t*>(calloc(size, 1)), OutOfMemory);
        allocation.size = size;
        if (!settings.waveMs) fillWithGarbage(allocation.bytes, size);
        bytesInUse[current->device] += size;
        record("allocate device=%d bytes=%zu", current->device, size);
        return Success;
    }
    return refuse(OutOfMemory, __func__, "too many allocations");
}

Result cuMemFree_v2(uint64_t address) {
    REQUIRE_CONTEXT();
    if (!address) return Success;
    REQUIRE(onDevice(address) && !(address & OffsetMask) && allocationAt(address).bytes, InvalidValue);
    release(current->device, allocationAt(address));
    return Success;
}

Result cuMemcpyAsync(uint64_t to, uint64_t from, size_t size, void* stream) {
    REQUIRE_CONTEXT();
    REQUIRE(!stream, InvalidHandle);
    uint8_t *target = resolve(to, size), *source = resolve(from, size);
    REQUIRE(target && source, InvalidValue);
    memmove(target, source, size);
    if (current->flipNextResult && !onDevice(to) && size > 0) {
        target[settings.flippedBit / 8 % size] ^= 1 << settings.flippedBit % 8;
        current->flipNextResult = false;
    }
    record("copy device=%d to=%s bytes=%zu", current->device, onDevice(to) ? "device" : "host", size);
    return Success;
}

Result cuMemsetD8Async(uint64_t to, uint8_t value, size_t size, void* stream) {
    REQUIRE_CONTEXT();
    REQUIRE(!stream, InvalidHandle);
    REQUIRE(onDevice(to) && resolve(to, size), InvalidValue);
    memset(resolve(to, size), value, size);
    return Success;
}

Result cuModuleLoadDataEx(Module** module, const char* ptx, unsigned count, const int* options, void** values) {
    REQUIRE_CONTEXT();
    std::string answer = "refused as CUDA_STANDIN_FAULT asks";
    if (Result result = strikes("jit", current->device) ? InvalidPtx : assemble(ptx, answer)) {
        constexpr int ErrorLog = 5, ErrorLogSize = 6;
        const int *end = options + count, *log = std::find(options, end, ErrorLog), *size = std::find(options, end, ErrorLogSize);
        if (log != end && size != end)
            snprintf(static_cast<char*>(values[log - options]), reinterpret_cast<size_t>(values[size - options]), "%s", answer.c_str());
        return refuse(result, __func__, answer);
    }
    void* library = dlopen(answer.c_str(), RTLD_NOW);
    if (!library) return refuse(InvalidPtx, __func__, dlerror());
    auto kernel = static_cast<const Kernel*>(dlsym(library, "kernel"));
    current->modules.insert(*module = new Module{kernel});
    int instructions = 0;
    for (const BasicBlock& block : kernel->blocks) instructions += block.instructions;
    record("load kernel=%s instructions=%d live_registers=%d fusable=%d parameter_bytes=%d ptx=%s.ptx", kernel->name, instructions,
           kernel->liveRegisters, kernel->fusable, kernel->parameterBytes, answer.substr(0, answer.rfind('.')).c_str());
    return Success;
}

Result cuModuleLoadData(Module** module, const char* ptx) { return cuModuleLoadDataEx(module, ptx, 0, nullptr, nullptr); }

Result cuModuleUnload(Module* module) {
    REQUIRE_CONTEXT();
    REQUIRE(current->modules.erase(module), InvalidHandle);
    return Success;
}

// A module has one kernel, so it serves as the function's handle too.
Result cuModuleGetFunction(Module** function, Module* module, const char* name) {
    REQUIRE_CONTEXT();
    REQUIRE(current->modules.count(module), InvalidHandle);
    REQUIRE(!strcmp(name, module->kernel->name), NotFound);
    return *function = module, Success;
}

Result cuLaunchKernel(Module* function, unsigned gridX, unsigned gridY, unsigned gridZ, unsigned blockX, unsigned blockY, unsigned blockZ,
                      unsigned dynamicShared, void* stream, void** each, void** extra) {
    REQUIRE_CONTEXT();
    REQUIRE(current->modules.count(function) && !stream, InvalidHandle);
    const Kernel& kernel = *function->kernel;
    uint64_t blockThreads = uint64_t(blockX) * blockY * blockZ, blocks = uint64_t(gridX) * gridY * gridZ, number;
    REQUIRE(blocks > 0 && gridX <= INT32_MAX && gridY <= 65535 && gridZ <= 65535, InvalidValue);
    REQUIRE(blockThreads > 0 && blockThreads <= uint64_t(kernel.maxThreads) && blockZ <= 64, InvalidValue);
    REQUIRE(kernel.sharedBytes + uint64_t(dynamicShared) <= 48 << 10, InvalidValue);
    REQUIRE(blockThreads * std::min(kernel.liveRegisters, 255) <= 65536, LaunchOutOfResources);
    std::vector<uint8_t> parameters;
    REQUIRE(gatherParameters(kernel, each, extra, parameters), InvalidValue);
    {
        std::lock_guard lock(registry);
        number = ++launches[current->device];
    }
    Span span = spanOf(kernel, parameters);
    uint64_t waves = (blocks * blockThreads - 1) / settings.waveThreads + 1;
    Outcome outcome = strikes("lost", current->device, number) ? Outcome{LaunchFailed, "lost as CUDA_STANDIN_FAULT asks", {}}
        : settings.waveMs ? Outcome{Success, "", {}}
        : execute({&kernel, {gridX, gridY, gridZ}, {blockX, blockY, blockZ}, kernel.sharedBytes + dynamicShared, parameters.data(),
                   current->allocations, settings.profile && span.count});
    double modelledMs = settings.hasCard ? cardMs(kernel, outcome.profile) : settings.waveMs * waves * span.share();
    if (settings.watchdogMs && modelledMs > settings.watchdogMs)
        outcome = {LaunchTimeout, "killed by the watchdog", {}}, modelledMs = settings.watchdogMs;
    if (settings.waveMs) std::this_thread::sleep_for(std::chrono::duration<double, std::milli>(modelledMs));
    current->modelledMs += modelledMs;
    current->flipNextResult |= strikes("flip", current->device, number);
    record("launch device=%d number=%lu kernel=%s blocks=%lu block_threads=%lu first_period=%d end_period=%d periods=%d waves=%lu "
           "modelled_ms=%.0f", current->device, number, kernel.name, blocks, blockThreads,
           span.first, span.end, span.count, waves, modelledMs);
    if (outcome.profile.threads) recordProfile(kernel, outcome.profile);

    // Launches are asynchronous, so a kernel's fault shows only at the next call.
    if (outcome.result) current->sticky = refuse(outcome.result, kernel.name, outcome.message);
    return Success;
}

}
