/* One rule for how much effort each way of looking ahead gets.
 *
 * Plain guessing and propagation always run. Probing and re-solving each have an account, which
 * earns a share of the work done by all the rest, pays for its own work, and is repaid with
 * interest whenever that work closes a branch. A technique runs while its account is in credit. So
 * one that yields nothing costs at most its share, and one that yields often runs at every guess.
 *
 * Work is counted, in propagated steps, and never timed. So a solve is the same on every machine.
 */
#ifndef SUDOLP_FEEDBACK_EFFORT_H
#define SUDOLP_FEEDBACK_EFFORT_H

#include <stdbool.h>

typedef struct {
    double share, reward;
    double grant; /* the credit that it starts with */
    double spent, repaid;
    double price; /* what the next run is expected to cost */
} Account;

/* `work` is that of the whole search so far. */
static inline bool slp_can_afford(const Account *account, double work) {
    return account->share * (work - account->spent) + account->grant + account->repaid >=
           account->spent + account->price;
}

static inline bool slp_pays_for_itself(const Account *account) {
    return account->repaid > account->spent;
}

static inline void slp_charge(Account *account, double cost, bool yielded) {
    account->spent += cost;
    account->repaid += yielded ? account->reward * cost : 0;
}

#endif
