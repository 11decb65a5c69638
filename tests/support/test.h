/* cmocka with the headers it needs first, and the helpers that unit tests share. */
#ifndef SUDOLP_TESTS_SUPPORT_TEST_H
#define SUDOLP_TESTS_SUPPORT_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/random.h"
#include "sudolp/sudolp.h"

#define assert_ok(call) assert_int_equal((call), SUDOLP_OK)
#define assert_refused(call) assert_int_equal((call), SUDOLP_ERROR_ARGUMENT)

/* Fails, showing both strings, unless `part` occurs in `text`. */
void assert_mentions(const char *text, const char *part);

/* A seeded draw from low to high, both included. */
int draw(Random *random, int low, int high);

/* A stop callback that lets `*(int *)context` polls pass, then stops. */
bool stop_after(void *context);

/* A puzzle from its cells, row by row: 1-9 for a clue, anything else for a blank. Cells past the
 * end of `text` are blank. */
sudolp_puzzle *make_puzzle(size_t box_rows, size_t box_columns, const char *text);

#endif
