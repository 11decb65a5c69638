/* The jobs stand in a ring, behind counters that only grow:
 *
 *     delivered <= finished <= claimed <= published <= submitted
 *
 * Waking a thread costs as much as an easy puzzle, so jobs are published and delivered in chunks.
 * Taking the lock costs far less, so they are claimed one by one: slow ones never share a thread
 * while another is idle. */
#include "cli/batch/pool.h"

#include "cli/batch/worker.h"
#include "cli/platform/platform.h"
#include "cli/platform/signals.h"
#include "cli/platform/threads.h"

#include <stdlib.h>

enum {
    RING_SIZE = 2048,
    CHUNK = 64,
    MAX_THREADS = RING_SIZE / 4,
    MAX_PENDING_CELLS = RING_SIZE * 81, /* so that large grids get a shorter queue */
    MAX_HELD = 4 << 20,                 /* bytes of output that wait for their turn */
    MAX_KEPT_BYTES = 2048,              /* of output buffers that a vacant job holds on to */
    MAX_KEPT_CELLS = 256                /* of a puzzle, likewise */
};

typedef struct {
    Pool *pool;
    Worker worker;
    Thread *thread;
} PoolThread;

struct Pool {
    void (*deliver)(void *context, Job *job);
    void *context;
    Job *ring;
    size_t capacity; /* a power of two */
    Worker own;      /* for jobs that run on the calling thread */
    PoolThread *threads;
    size_t started, limit;
    uint64_t delivered, submitted;

    Monitor *monitor; /* guards the rest, and each job's `done` */
    uint64_t finished, claimed, published;
    uint64_t awaited; /* the value of `finished` that ends the caller's wait, or 0 */
    size_t held;
    bool closing;
};

static Job *job_at(const Pool *pool, uint64_t number) {
    return &pool->ring[number & (pool->capacity - 1)];
}

static void run(Worker *worker, Job *job) {
    if (!job->is_note)
        worker->settings->command->handle(worker, job);
}

static bool wait_is_over(const Pool *pool) {
    return pool->finished >= pool->awaited ||
           (pool->held > MAX_HELD && pool->finished > pool->delivered);
}

static void mark_done(Pool *pool, Job *job) {
    job->done = true;
    pool->held += job->out.size + job->proof.size;
    while (pool->finished < pool->claimed && job_at(pool, pool->finished)->done)
        job_at(pool, pool->finished++)->done = false;
    if (pool->awaited != 0 && wait_is_over(pool))
        platform_announce(pool->monitor, EVENT_RESULT);
}

static void work(void *context) {
    PoolThread *member = context;
    Pool *pool = member->pool;
    platform_lock(pool->monitor);
    while (!pool->closing) {
        if (pool->claimed == pool->published || pool->held > MAX_HELD) {
            (void)platform_await(pool->monitor, EVENT_WORK, -1);
            continue;
        }
        Job *job = job_at(pool, pool->claimed++);
        platform_unlock(pool->monitor);
        run(&member->worker, job);
        platform_lock(pool->monitor);
        mark_done(pool, job);
    }
    platform_unlock(pool->monitor);
}

static bool start_thread(Pool *pool) {
    PoolThread *member = &pool->threads[pool->started];
    member->pool = pool;
    if (worker_start(&member->worker, pool->own.settings) == SUDOLP_OK)
        member->thread = platform_start_thread(work, member);
    if (member->thread == NULL)
        sudolp_solver_free(member->worker.solver);
    return member->thread != NULL;
}

/* False if there is no thread to publish to. Where the system refuses one, the rest must do. */
static bool publish(Pool *pool) {
    const size_t pending = pool_pending(pool);
    if (pool->started == 0)
        pool->finished = pool->claimed = pool->published = pool->delivered;
    while (pending > 1 && pool->started < pending && pool->started < pool->limit) {
        if (start_thread(pool))
            ++pool->started;
        else
            pool->limit = pool->started;
    }
    if (pool->started == 0)
        return false;
    platform_lock(pool->monitor);
    pool->published = pool->submitted;
    platform_announce(pool->monitor, EVENT_WORK);
    platform_unlock(pool->monitor);
    return true;
}

static void deliver_next(Pool *pool) {
    Job *job = job_at(pool, pool->delivered++);
    pool->deliver(pool->context, job);
    if (pool->capacity > 1 && (job->out.capacity + job->proof.capacity > MAX_KEPT_BYTES ||
                               job_cells(job) > MAX_KEPT_CELLS))
        job_free(job);
}

bool pool_collect(Pool *pool, size_t leave, int milliseconds) {
    if (pool_pending(pool) <= leave)
        return true;
    if (!publish(pool)) {
        run(&pool->own, job_at(pool, pool->delivered));
        deliver_next(pool);
        return true;
    }
    bool in_time = true;
    platform_lock(pool->monitor);
    pool->awaited = pool->submitted - leave;
    while (in_time && !wait_is_over(pool))
        in_time = platform_await(pool->monitor, EVENT_RESULT, milliseconds);
    pool->awaited = 0;
    const uint64_t ready = pool->finished;
    for (uint64_t number = pool->delivered; number < ready; ++number)
        pool->held -= job_at(pool, number)->out.size + job_at(pool, number)->proof.size;
    platform_announce(pool->monitor, EVENT_WORK);
    platform_unlock(pool->monitor);
    while (pool->delivered < ready)
        deliver_next(pool);
    return in_time;
}

size_t pool_pending(const Pool *pool) {
    return (size_t)(pool->submitted - pool->delivered);
}

Job *pool_vacancy(Pool *pool) {
    return job_at(pool, pool->submitted);
}

size_t pool_submit(Pool *pool) {
    const size_t cells = job_cells(job_at(pool, pool->submitted++)), pending = pool_pending(pool);
    if (pool->limit == 0)
        return 0;
    if (pending == pool->capacity ||
        (pending * cells > MAX_PENDING_CELLS && pending > 4 * pool->limit))
        return pending - pending / 4;
    if (pool->submitted % CHUNK == 0)
        (void)publish(pool);
    return pending;
}

/* `count --all` prints a job's output while the job runs, which only the calling thread may do. */
static size_t count_threads(const Settings *settings) {
    const uint64_t wanted = settings->jobs != 0 ? settings->jobs : platform_cores();
    if (wanted == 1 || settings->all)
        return 0;
    return wanted < MAX_THREADS ? (size_t)wanted : MAX_THREADS;
}

Pool *pool_new(const Settings *settings, void (*deliver)(void *context, Job *job), void *context) {
    Pool *pool = malloc(sizeof *pool);
    if (pool == NULL)
        return NULL;
    const size_t threads = count_threads(settings);
    *pool = (Pool){.deliver = deliver, .context = context};
    pool->monitor = threads > 0 ? platform_new_monitor() : NULL;
    pool->limit = pool->monitor != NULL ? threads : 0;
    pool->capacity = pool->limit > 0 ? RING_SIZE : 1;
    pool->ring = calloc(pool->capacity, sizeof *pool->ring);
    pool->threads = calloc(pool->limit + 1, sizeof *pool->threads);
    if (pool->ring != NULL && pool->threads != NULL &&
        worker_start(&pool->own, settings) == SUDOLP_OK)
        return pool;
    pool_free(pool);
    return NULL;
}

void pool_free(Pool *pool) {
    if (pool == NULL)
        return;
    if (pool->started > 0) {
        platform_request_stop();
        platform_lock(pool->monitor);
        pool->closing = true;
        platform_announce(pool->monitor, EVENT_WORK);
        platform_unlock(pool->monitor);
    }
    for (size_t k = 0; k < pool->started; ++k) {
        platform_join_thread(pool->threads[k].thread);
        sudolp_solver_free(pool->threads[k].worker.solver);
    }
    for (size_t k = 0; pool->ring != NULL && k < pool->capacity && k <= pool->submitted; ++k)
        job_free(&pool->ring[k]);
    sudolp_solver_free(pool->own.solver);
    platform_free_monitor(pool->monitor);
    free(pool->threads);
    free(pool->ring);
    free(pool);
}
