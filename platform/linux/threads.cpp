#include <platform/threads.h>

#include <pthread.h>
#include <sched.h>

namespace pcbx::platform {

void begin_on_another_core(std::jthread& thread) {
    cpu_set_t allowed;
    const int own = ::sched_getcpu();
    if (own < 0 || ::sched_getaffinity(0, sizeof allowed, &allowed) != 0) {
        return;
    }
    cpu_set_t others = allowed;
    CPU_CLR(own, &others);
    // The first call moves it at once, and fails if there is no other core.
    if (::pthread_setaffinity_np(thread.native_handle(), sizeof others, &others) == 0) {
        ::pthread_setaffinity_np(thread.native_handle(), sizeof allowed, &allowed);
    }
}

} // namespace pcbx::platform
