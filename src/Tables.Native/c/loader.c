/* Does what must be done before the engine's runtime starts, or around a fork. A runtime that fails there would end the host. */
#define _DEFAULT_SOURCE
#include "influence_tables.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MESSAGE_SIZE 2048
#define PATH_SIZE 4096

typedef int (*call_function)(const char *, const influence_vector *, int64_t, influence_watch, void *, influence_result **, char *, int);
typedef void (*free_function)(influence_result *);

/* Only the plain engine checks tables. Where another does the rest, it is loaded for the first check. */
static call_function engine_call, plain_call;
static char engine_folder[PATH_SIZE];

/* Every engine allocates with malloc, so one frees for both. */
static free_function engine_free;

#ifdef _MSC_VER
static __declspec(thread) char message[MESSAGE_SIZE];
#else
static __thread char message[MESSAGE_SIZE];
#endif

static int fail(int status, const char *what, const char *detail)
{
    snprintf(message, sizeof message, "%s%.1500s", what, detail);
    return status;
}

/* The first call starts the runtime. */
static int start_runtime(call_function call, free_function release)
{
    influence_result *about = NULL;
    int status = call("about", NULL, 0, NULL, NULL, &about, message, MESSAGE_SIZE);
    release(about);
    return status;
}

#ifdef _WIN32
#include <windows.h>

#define SUFFIX ".dll"
#define AVX2_FEATURE 40

static SRWLOCK opening = SRWLOCK_INIT;

static void lock(void) { AcquireSRWLockExclusive(&opening); }
static void unlock(void) { ReleaseSRWLockExclusive(&opening); }
static void enter(void) {}
static void leave(void) {}
static int has_avx2(void) { return IsProcessorFeaturePresent(AVX2_FEATURE); }
static void *find(void *library, const char *name) { return (void *)GetProcAddress((HMODULE)library, name); }
static const char *load_error(void) { return "Windows could not load it"; }
static int start(call_function call, free_function release) { return start_runtime(call, release); }

void influence_before_fork(void) {}
void influence_after_fork(int is_child) { (void)is_child; }

static void *load(const char *path)
{
    wchar_t wide[PATH_SIZE];
    return MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, PATH_SIZE) ? (void *)LoadLibraryW(wide) : NULL;
}

#else
#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>

#ifdef __x86_64__
#include <cpuid.h>
#endif

#ifdef __APPLE__
#define SUFFIX ".dylib"
#else
#define SUFFIX ".so"
#endif

#define MEGABYTE ((size_t)1 << 20)
#define LEAST_ROOM (768 * MEGABYTE)
#define MOST_ROOM (512 * 1024 * MEGABYTE)

static pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static int running, forking;
static __thread int running_here;

static void lock(void) { pthread_mutex_lock(&gate); }
static void unlock(void) { pthread_mutex_unlock(&gate); }
static void *load(const char *path) { return dlopen(path, RTLD_NOW | RTLD_LOCAL); }
static void *find(void *library, const char *name) { return dlsym(library, name); }
static const char *load_error(void) { return dlerror(); }

static void enter(void)
{
    lock();
    while (forking > 0 && running_here == 0) {
        pthread_cond_wait(&changed, &gate);
    }

    running++;
    running_here++;
    unlock();
}

static void leave(void)
{
    lock();
    running--;
    running_here--;
    pthread_cond_broadcast(&changed);
    unlock();
}

void influence_before_fork(void)
{
    lock();
    forking++;
    while (running > running_here) {
        pthread_cond_wait(&changed, &gate);
    }

    unlock();
}

void influence_after_fork(int is_child)
{
    /* The threads that held or awaited these are not in the child. */
    if (is_child) {
        pthread_mutex_init(&gate, NULL);
        pthread_cond_init(&changed, NULL);
    }

    lock();
    forking = is_child ? 0 : forking - 1;
    pthread_cond_broadcast(&changed);
    unlock();
}

/* The AVX2 engine uses all of x86-64-v3. No processor has these four without the rest. */
static int has_avx2(void)
{
#ifdef __x86_64__
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
#else
    return 0;
#endif
}

/* The runtime needs CMPXCHG16B, which only the x86-64 processors of before 2006 lack. */
static int is_too_old(void)
{
#ifdef __x86_64__
    unsigned int a, b, c, d;
    return __get_cpuid(1, &a, &b, &c, &d) && !(c & bit_CMPXCHG16B);
#else
    return 0;
#endif
}

static int can_reserve(size_t size)
{
    void *block = mmap(NULL, size, PROT_NONE, MAP_PRIVATE | MAP_ANON | MAP_NORESERVE, -1, 0);
    return block != MAP_FAILED && munmap(block, size) == 0;
}

/* The collector reserves its whole range at the start. Under a cap on address space, it gets half of what is left. */
static int start(call_function call, free_function release)
{
    if (is_too_old()) {
        return fail(INFLUENCE_FAILED, "this processor lacks the instruction CMPXCHG16B, which the engine needs", "");
    }

    const char *setting = "DOTNET_GCRegionRange";
    struct rlimit cap;
    int is_capped = getrlimit(RLIMIT_AS, &cap) == 0 && cap.rlim_cur != RLIM_INFINITY && getenv(setting) == NULL;
    if (is_capped) {
        size_t room = cap.rlim_cur < MOST_ROOM ? (size_t)cap.rlim_cur : MOST_ROOM;
        while (room >= LEAST_ROOM && !can_reserve(room)) {
            room -= room / 16;
        }

        if (room < LEAST_ROOM) {
            return fail(INFLUENCE_NO_MEMORY, "the cap on address space (ulimit -v) leaves too little for the engine, which needs 768 MB", "");
        }

        char range[32];
        snprintf(range, sizeof range, "%zx", room / 2 / (32 * MEGABYTE) * (32 * MEGABYTE));
        setenv(setting, range, 1);
    }

    /* The runtime ignores SIGPIPE for the whole process, and a host would then go on writing to a closed pipe. */
    struct sigaction on_closed_pipe;
    sigaction(SIGPIPE, NULL, &on_closed_pipe);
    int status = start_runtime(call, release);
    sigaction(SIGPIPE, &on_closed_pipe, NULL);
    if (is_capped) {
        unsetenv(setting);
    }

    return status;
}
#endif

static int open_engine(int uses_avx2)
{
    char path[PATH_SIZE + 32];
    snprintf(path, sizeof path, "%s/engine%s" SUFFIX, engine_folder, uses_avx2 ? "-avx2" : "");
    void *library = load(path);
    if (library == NULL) {
        return fail(INFLUENCE_FAILED, "the engine could not be loaded: ", load_error());
    }

    call_function call;
    free_function release;
    *(void **)&call = find(library, "engine_call");
    *(void **)&release = find(library, "engine_free");
    if (call == NULL || release == NULL) {
        return fail(INFLUENCE_FAILED, "this is not the engine: ", path);
    }

    int status = start(call, release);
    if (status == INFLUENCE_OK) {
        engine_free = engine_free ? engine_free : release;
        engine_call = engine_call ? engine_call : call;
        plain_call = uses_avx2 ? NULL : call;
    }

    return status;
}

int influence_open(const char *folder)
{
    lock();
    int status = INFLUENCE_OK;
    if (engine_call == NULL) {
        snprintf(engine_folder, sizeof engine_folder, "%s", folder);
        status = open_engine(has_avx2() && getenv("INFLUENCE_TABLES_NO_AVX2") == NULL);
    }

    unlock();
    return status;
}

static int open_plain_engine(void)
{
    lock();
    int status = plain_call == NULL ? open_engine(0) : INFLUENCE_OK;
    unlock();
    return status;
}

int influence_call(const char *request, const influence_vector *arguments, int64_t count,
                   influence_watch watch, void *context, influence_result **result)
{
    *result = NULL;
    if (engine_call == NULL) {
        return fail(INFLUENCE_FAILED, "influence_open has not been called", "");
    }

    int is_check = strcmp(request, "validate") == 0;
    int status = is_check ? open_plain_engine() : INFLUENCE_OK;
    if (status != INFLUENCE_OK) {
        return status;
    }

    enter();
    status = (is_check ? plain_call : engine_call)(request, arguments, count, watch, context, result, message, MESSAGE_SIZE);
    leave();
    return status;
}

void influence_free(influence_result *result)
{
    if (result != NULL) {
        enter();
        engine_free(result);
        leave();
    }
}

const char *influence_last_error(void) { return message; }
