/* The quota is read from a made-up tree of control groups. */
#include "cli/platform/cpu_quota.h"
#include "support/test.h"

#define GROUPS "tests/cli/fixtures/cgroups"

static void the_tightest_quota_above_is_rounded_up(void **state) {
    (void)state;
    assert_int_equal(platform_limit_to_quota(64, GROUPS "/nested.list", GROUPS), 3);
    assert_int_equal(platform_limit_to_quota(2, GROUPS "/nested.list", GROUPS), 2);
}

static void version_1_is_read_from_the_cpu_controller(void **state) {
    (void)state;
    assert_int_equal(platform_limit_to_quota(64, GROUPS "/small.list", GROUPS), 1);
    assert_int_equal(platform_limit_to_quota(64, GROUPS "/container.list", GROUPS), 4);
}

static void no_quota_leaves_every_core(void **state) {
    (void)state;
    assert_int_equal(platform_limit_to_quota(64, GROUPS "/free.list", GROUPS), 64);
    assert_int_equal(platform_limit_to_quota(64, GROUPS "/missing.list", GROUPS), 64);
    assert_int_equal(platform_limit_to_quota(64, GROUPS "/nested.list", GROUPS "/missing"), 64);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_tightest_quota_above_is_rounded_up),
        cmocka_unit_test(version_1_is_read_from_the_cpu_controller),
        cmocka_unit_test(no_quota_leaves_every_core),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
