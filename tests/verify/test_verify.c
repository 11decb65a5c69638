/* The checker: its arithmetic, and each of its tests on a small proof by branching. */
#include "support/proofs.h"
#include "verify/rational.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    const char *old, *changed, *cause;
} Edit;

static Finding verify_edited(Edit edit) {
    char text[8192] = "";
    FILE *file = fopen("tests/fixtures/proofs/branches.vipr", "rb");
    assert_non_null(file);
    assert_in_range(fread(text, 1, sizeof text - 1, file), 1, sizeof text - 2);
    assert_int_equal(fclose(file), 0);
    assert_mentions(text, edit.old);
    char *edited = splice(text, strstr(text, edit.old), strlen(edit.old), edit.changed);
    sudolp_puzzle *puzzle = make_puzzle(2, 2, "11");
    const Finding finding = verify_text(puzzle, edited);
    sudolp_puzzle_free(puzzle);
    free(edited);
    return finding;
}

static void assert_edits(const Edit *edits, size_t count, sudolp_verdict verdict) {
    for (size_t k = 0; k < count; ++k) {
        const Finding finding = verify_edited(edits[k]);
        assert_mentions(finding.message, edits[k].cause);
        assert_int_equal(finding.verdict, verdict);
    }
}

static void equivalent_proofs_pass(void **state) {
    (void)state;
    static const Edit edits[] = {{"VER 1.1", "VER\t1.0\r", ""},
                                 {"133 131 136 132", "136 132 133 131", ""},
                                 {"\nDER 7", "\n% RTP\n%\nDER 7 %8 }", ""},
                                 {"\nfirst E", "\n%% a row\nfirst% E", ""},
                                 {"} 135", "} 135 global % a bound", ""},
                                 {"132 } -1", "132 } -1 global", ""},
                                 {"\nboth G", "\nglobal G", ""},
                                 {"\nboth G", " both G", ""},
                                 {"both G 1 0", "both L -1/3 0", ""},
                                 {"lin 2 128 1", "lin 3 132 0 128 1", ""},
                                 {"0.25", "0.499999999000000000000000000000", ""}};
    assert_edits(edits, LENGTH(edits), SUDOLP_VERDICT_UNSOLVABLE);
}

static void wrong_proofs_are_rejected(void **state) {
    (void)state;
    static const Edit edits[] = {
        {"uns 133 131 136 132", "lin 1 133 1", "other branch is missing"},
        {"uns 133 131 136 132", "uns 133 131 133 132", "other branch is missing"},
        {"uns 133 131 136 132", "uns 133 132 136 131", "other branch is missing"},
        {"uns 133 131 136 132 } -1", "asm } -1 global", "other branch is missing"},
        {"uns 133 131 136 132", "asm", "other branch is missing"},
        {"uns 133 131 136 132", "uns 133 131 133 131", "do not cover"},
        {"high G 1", "high G 2", "do not cover"},
        {"INT 2\n0 4", "INT 1\n4", "do not cover"},
        {"136 132 }", "135 132 }", "one of its branches"},
        {"both G 1", "both G 0", "not a contradiction"},
        {"INT 2\n0 4", "INT 1\n0", "need not be an integer"},
        {"134 2 }", "134 1 }", "need not be an integer"},
        {"0.25", "0.5", "line 152: step zero (index 135): the constraints that it cites do not"},
        {"rnd", "lin", "do not add up"},
        {"half L", "half E", "do not add up"},
        {"half L", "half G", "do not add up"},
        {"16 -0.5", "17 -0.5", "opposite ways"},
        {"128 1 131", "133 1 131", "does not come before"},
        {"} 135", "} 134", "last use"},
        {"lin 2 128 1 131 -1", "sol", "rests on a solution"},
        {"128 1 131", "128 9223372036854775808 131", "64 bits"},
        {"lin 2 128 1", "lin 4 128 9223372036854775807 128 1 128 -9223372036854775807", "64 bits"},
        {"first E 1 1 0", "first E 1 1 1", "not a rule"},
        {"b L 1 1 9 1", "b L 0 1 9 1", "not a rule"},
        {"b L 1 1 9 1", "b L 1 1 8 1", "bounds 0 and 1"},
        {"VAR 64", "VAR 65 w", "variables are not those"},
        {"RTP infeas", "RTP range 0 1", "a range"},
        {"SOL 0", "SOL 1", "lists a solution"}};
    assert_edits(edits, LENGTH(edits), SUDOLP_VERDICT_REJECTED);
}

static void broken_files_are_malformed(void **state) {
    (void)state;
    static const Edit edits[] = {{"VER 1.1", "VER 2.0", "line 3: expected version"},
                                 {"VAR 64", "VAR 2000000000", "the file ends"},
                                 {"DER 7", "DER 2000000000", "the file ends"},
                                 {"DER 7", "DER 99999999999999999999", "a count"},
                                 {"DER 7", "DER 6", "the end of the file"},
                                 {"CON 131 128", "CON 131 132", "no more bounds"},
                                 {"4 12 1", "4 64 1", "index of a variable"},
                                 {"4 12 1", "4 8 1", "a variable twice"},
                                 {"2/2", "2/0", "a number"},
                                 {"2/2", "1e0", "a number"},
                                 {"\nboth G", "\n% both G", "the file ends"},
                                 {"132 } -1", "132 } -1 global global", "the end of the file"},
                                 {"low L", "low X", "E, L or G"},
                                 {"rnd", "cut", "asm, lin, rnd or uns"}};
    assert_edits(edits, LENGTH(edits), SUDOLP_VERDICT_MALFORMED);
}

static void fractions_are_exact(void **state) {
    (void)state;
    Random random = {14};
    bool overflow = false;
    for (size_t round = 0; round < 2000; ++round) {
        const int64_t p = draw(&random, -99, 99), q = draw(&random, 1, 99);
        const int64_t r = draw(&random, -99, 99), s = draw(&random, 1, 99);
        const Rational a = slp_product(slp_whole(p), (Rational){1, q}, &overflow);
        const Rational b = slp_product(slp_whole(r), (Rational){1, s}, &overflow);
        const Rational sum = slp_sum(a, b, &overflow), product = slp_product(a, b, &overflow);
        assert_true(sum.top * q * s == (p * s + r * q) * sum.bottom);
        assert_true(product.top * q * s == p * r * product.bottom);
        assert_true(slp_equal(slp_sum(sum, (Rational){-b.top, b.bottom}, &overflow), a));
        assert_true(slp_compare(a, b, &overflow) == (p * s > r * q) - (p * s < r * q));
        const int64_t down = slp_round(a, -1).top, up = slp_round(a, 1).top;
        assert_true(down * q <= p && p < (down + 1) * q && (up - 1) * q < p && p <= up * q);
    }
    (void)slp_product(slp_whole(INT64_C(3037000499)), slp_whole(INT64_C(-3037000499)), &overflow);
    assert_false(overflow);
    (void)slp_product(slp_whole(INT64_C(3037000500)), slp_whole(INT64_C(-3037000500)), &overflow);
    assert_true(overflow);
    overflow = false;
    (void)slp_sum(slp_whole(-INT64_MAX), slp_whole(-1), &overflow);
    assert_true(overflow);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(equivalent_proofs_pass),
        cmocka_unit_test(wrong_proofs_are_rejected),
        cmocka_unit_test(broken_files_are_malformed),
        cmocka_unit_test(fractions_are_exact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
