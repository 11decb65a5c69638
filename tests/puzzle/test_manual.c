/* What the manual and the help say of the rules, against their table. */
#include "cli/options/table.h"
#include "puzzle/rules/table.h"
#include "support/capture.h"

#include <stdio.h>
#include <stdlib.h>

static void add_file(Capture *text, const char *path) {
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    char block[BUFSIZ];
    while (feof(file) == 0 && ferror(file) == 0)
        assert_true(capture(text, block, fread(block, 1, sizeof block, file)));
    assert_int_equal(fclose(file), 0);
}

/* The row of a kind, up to its limits. */
static void write_row(const RuleKind *kind, char *row, size_t size) {
    static const char *const cells[] = {
        [LAYOUT_GRID] = "",           [LAYOUT_SET] = " CELLS",  [LAYOUT_PATH] = " PATH",
        [LAYOUT_PAIR] = " CELL CELL", [LAYOUT_SIGHT] = " LINE", [LAYOUT_DIAGONAL] = " DIAGONAL"};
    const char *one = kind->least_numbers > 0 ? " N" : " [N]";
    const char *numbers = kind->most_numbers > 1 ? " N..." : kind->most_numbers > 0 ? one : "";
    const bool is_whole = kind->layout == LAYOUT_GRID, has_key = kind->link_key != NULL;
    (void)snprintf(row, size, "\n| `%s%s%s%s%s` | %s | %s%s%s | ", is_whole ? "rules: " : "",
                   kind->name, is_whole ? "" : ":", numbers, cells[kind->layout], kind->meaning,
                   has_key ? "`" : "", has_key ? kind->link_key : "none", has_key ? "`" : "");
}

static void the_manual_has_a_row_for_each_kind_and_no_other(void **state) {
    (void)state;
    Capture page = {0};
    add_file(&page, "docs/variants.md");
    char *table = strstr(page.text, "| Statement | Meaning | f-puzzles key | Limits |");
    assert_non_null(table);
    *strstr(table, "\n\n") = '\0';
    size_t count = 0;
    for (const RuleKind *kind; (kind = slp_rule_kind(count)) != NULL; ++count) {
        char row[2 * MESSAGE_SIZE];
        write_row(kind, row, sizeof row);
        assert_mentions(table, row);
        if (kind->accepts != NULL && strstr(table, row)[strlen(row)] == '|')
            fail_msg("the limits of %s are missing", kind->name);
    }
    assert_int_equal(occurrences(table, "\n| `"), count);
    free(page.text);
}

static void the_help_lists_every_rule_of_the_whole_grid(void **state) {
    (void)state;
    unsigned rules = 0;
    assert_ok(sudolp_rules_parse(RULE_NAMES, &rules));
    assert_int_equal(rules, ALL_RULES);
}

static void the_example_of_a_rule_is_the_real_code(void **state) {
    (void)state;
    Capture page = {0}, source = {0};
    add_file(&page, "docs/architecture.md");
    add_file(&source, "src/puzzle/rules/relations.c");
    size_t count = 0;
    for (char *code = page.text; code != NULL && (code = strstr(code, "```c\n")) != NULL; ++count) {
        char *end = strstr(code, "\n```");
        *end = '\0';
        assert_mentions(source.text, code + strlen("```c"));
        code = end + 1;
    }
    assert_true(count >= 2);
    free(page.text);
    free(source.text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_manual_has_a_row_for_each_kind_and_no_other),
        cmocka_unit_test(the_help_lists_every_rule_of_the_whole_grid),
        cmocka_unit_test(the_example_of_a_rule_is_the_real_code)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
