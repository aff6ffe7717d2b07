// Preloaded, so that the command alone sees the files by which a GPU's driver is found: /dev/nvidiactl, or those of WSL2.
// It never sees libOpenCL.so, which only a development package installs.
#include <cstdlib>
#include <cstring>
#include <dlfcn.h>
#include <cstdio>

namespace {

// The result is valid until this thread asks again.
const char* redirect(const char* path) {
    static const char *wsl = getenv("CUDA_STANDIN_WSL"), *build = getenv("CUDA_STANDIN_BUILD");
    static const char WslLibraries[] = "/usr/lib/wsl/lib";
    static thread_local char moved[4096];
    bool isWsl = wsl && !strcmp(wsl, "1");
    if (!path || !build) return path;
    if (!strcmp(path, "libOpenCL.so")) return "/nonexistent/libOpenCL.so";
    if (!strcmp(path, isWsl ? "/dev/dxg" : "/dev/nvidiactl")) return "/dev/null";
    const char* within = !isWsl ? nullptr : !strcmp(path, "/proc/version") ? "/wsl-version"
        : !strncmp(path, WslLibraries, strlen(WslLibraries)) ? path + strlen(WslLibraries) : nullptr;
    return within ? (snprintf(moved, sizeof moved, "%s%s", build, within), moved) : path;
}

}  // namespace

#define REDIRECT(result, function, parameters, arguments)                                          \
    extern "C" result function parameters {                                                        \
        static auto original = reinterpret_cast<result(*) parameters>(dlsym(RTLD_NEXT, #function)); \
        path = redirect(path);                                                                     \
        return original arguments;                                                                 \
    }

REDIRECT(int, stat64, (const char* path, void* status), (path, status))
REDIRECT(int, lstat64, (const char* path, void* status), (path, status))
REDIRECT(int, __xstat64, (int version, const char* path, void* status), (version, path, status))
REDIRECT(int, __lxstat64, (int version, const char* path, void* status), (version, path, status))
REDIRECT(int, open64, (const char* path, int flags, int mode), (path, flags, mode))
REDIRECT(void*, dlopen, (const char* path, int flags), (path, flags))
