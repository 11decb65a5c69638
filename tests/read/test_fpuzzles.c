/* f-puzzles' JSON and the links that carry it, in and out. */
#include "base/lz_string.h"
#include "puzzle/rules/table.h"
#include "support/capture.h"
#include "support/reading.h"

#include <stdio.h>
#include <stdlib.h>

#define ROW "[{},{},{},{}]"
#define GRID(first_row) "{'size':4,'grid':[[" first_row "]," ROW "," ROW "," ROW "]"
#define WITH(members) GRID("{},{},{},{}") "," members "}"
#define BLANK "1:................"
#define PAIR "'cells':['R1C1','R1C2']"
#define REGIONS(a, b, c, d)                                                                        \
    "[{'region':" #a "},{'region':" #b "},{'region':" #c "},{'region':" #d "}]"
#define FOUR(row) "{'size':4,'grid':[" row "," row "," row "," row "]"
#define UNREAD(what) "[~prose and drawings were not read (it has " what ")] "

enum {
    ROOM = 8192
};

static char *pack(const char *text) {
    Budget budget = {0};
    Capture packed = {0};
    Writer writer;
    slp_writer_start(&writer, capture, &packed);
    slp_lz_pack(&budget, (Span){text, strlen(text)}, &writer);
    assert_ok(slp_writer_finish(&writer));
    return packed.text;
}

static void expect_unpacked(const char *packed, size_t limit, LzResult result, const char *text) {
    Budget budget = {0};
    Capture found = {0};
    Writer writer;
    slp_writer_start(&writer, capture, &found);
    assert_int_equal(slp_lz_unpack(&budget, (Span){packed, strlen(packed)}, limit, &writer),
                     result);
    assert_ok(slp_writer_finish(&writer));
    assert_string_equal(found.text != NULL ? found.text : "", text);
    assert_int_equal(budget.used, 0);
    free(found.text);
}

static void expect_link(const char *before, const char *packed, const char *after,
                        const char *wanted) {
    char line[ROOM];
    assert_true(snprintf(line, sizeof line, "%s%s%s", before, packed, after) < ROOM);
    expect_read(line, wanted);
}

/* Each is read bare, and from a link. */
static void expect_all(const char *const cases[][2], size_t count) {
    for (size_t k = 0; k < count; ++k) {
        char json[ROOM];
        (void)snprintf(json, sizeof json, "%s", cases[k][0]);
        for (char *mark = json; (mark = strchr(mark, '\'')) != NULL;)
            *mark = '"';
        char *packed = pack(json);
        expect_read(json, cases[k][1]);
        expect_link("https://f-puzzles.com/?load=", packed, "", cases[k][1]);
        free(packed);
    }
}

static void lz_string_unpacks_within_its_limit(void **state) {
    (void)state;
    expect_unpacked("IYI18AeAg===", 8, LZ_OK, "abababa\xCF\x80");
    expect_unpacked("IYI18AeAg", 7, LZ_TOO_LONG, "");
    expect_unpacked("IYI18A", 8, LZ_CUT_SHORT, "");
    expect_unpacked("IY!18AeAg", 8, LZ_DAMAGED, "");
    expect_unpacked("////", 8, LZ_DAMAGED, "");
    Random random = {1};
    for (size_t size = 1; size < 300; ++size) {
        char text[300] = "";
        for (size_t k = 0; k < size; ++k)
            text[k] = (char)draw(&random, 'a', 'a' + (int)size % 7);
        char *packed = pack(text);
        for (char *mark = packed; size % 2 == 0 && (mark = strchr(mark, '/')) != NULL;)
            *mark = '-';
        expect_unpacked(packed, size, LZ_OK, text);
        free(packed);
    }
    char *spaces = calloc((1 << 20) + 2, 1);
    assert_non_null(spaces);
    char *packed = pack(memset(spaces, ' ', (1 << 20) + 1));
    expect_link("https://f-puzzles.com/?load=", packed, "", "1:the link unpacks to more than~ ");
    free(packed);
    free(spaces);
}

static void cells_and_regions_are_read(void **state) {
    static const char *const cases[][2] = {
        {GRID("{'value':1,'given':true},{'value':2},{'centerPencilMarks':[1]},{}") ",'title':'A'}",
         "1:1...............<A> "},
        {GRID("{'value':2},{},{},{}") "}", BLANK UNREAD("digits that are not given")},
        {GRID("{'value':5,'given':true},{},{},{}") "}", "1:r1c1 has '5', which is no digit~ "},
        {GRID("{'givenPencilMarks':[0,1]},{},{},{}") "}", "1:r1c1 has '0'~ "},
        {GRID("{},{},{}") "}", "1:row 1 of the f-puzzles grid~ "},
        {GRID("{'region':1},{},{},{}") "}", "1:region 1 has 3 cells, expected 4 "},
        {FOUR(REGIONS(3, 2, 1, 0)) "}", BLANK "{box: 4x1} "},
        {FOUR(REGIONS(null, -1, null, 7)) "}", BLANK "{box: 1x4; distinct: r1c4 r2c4 r3c4 r4c4} "},
        {FOUR(REGIONS(null, null, null, 7)) ",'disjointgroups':true}", "1:a rule goes by~ "},
        {GRID("{},{'region':1},{'region':0},{}") "}", BLANK "{regions: 1212112233443344} "},
        {WITH("'solution':[2,3,4,1,1,4,3,2,4,2,1,3,3,1,2,4]"), BLANK " "},
    };
    (void)state;
    expect_all(cases, LENGTH(cases));
}

static void rules_keep_their_fine_print(void **state) {
    static const char *const cases[][2] = {
        {WITH("'diagonal+':true,'diagonal-':false,'odd':[]"), BLANK "{rules: diagonal-up} "},
        {WITH("'negative':['xv','foglight']"), BLANK "{rules: negative-xv} "},
        {WITH("'negative':['sum']"), "1:~'negative-sum' is not supported "},
        {WITH("'knapdaneben':true"), "1:the f-puzzles rule 'knapdaneben' is not supported "},
        {WITH("'maximum':[{'cell':'R1C2'},{'cell':'R1C1'},{'cell':'R1C1'}]"),
         BLANK "{maximum: r1c1 r1c2} "},
        {WITH("'killercage':[{" PAIR ",'value':'0'},{'cells':['R1C2'],'value':'3'}]"),
         BLANK "{cage: r1c1 r1c2; distinct: r1c2; sum: 3 r1c2} "},
        {WITH("'killercage':[{" PAIR ",'value':'2'}]"),
         BLANK "{distinct: r1c1 r1c2; sum: 2 r1c1 r1c2} "},
        {WITH("'killercage':[{" PAIR ",'value':'<5'}]"), BLANK "{cage: r1c1 r1c2}[~'<5'~] "},
        {WITH("'ratio':[{" PAIR ",'value':''},{" PAIR ",'value':'3'}]"),
         BLANK "{ratio: r1c1 r1c2; ratio: 3 r1c1 r1c2} "},
        {WITH("'ratio':[{" PAIR ",'value':'?'}]"), "1:'ratio' has the value '?'~ "},
        {WITH("'xv':[{" PAIR ",'value':'v'},{" PAIR "}]"),
         BLANK "{xv: 5 r1c1 r1c2}" UNREAD("drawings")},
        {WITH("'arrow':[{" PAIR ",'lines':[['R1C1','R2C1'],['R1C2']]}]"),
         BLANK "{arrow: 2 r1c1 r1c2 r2c1} "},
        {WITH("'arrow':[{" PAIR ",'lines':[['R3C1','R2C1']]}]"), "1:~does not start in its bulb "},
        {WITH("'thermometer':[{'lines':[['R1C1'],['R1C1','R2C2']]}]"),
         BLANK "{thermo: r1c1 r2c2}~ "},
        {WITH("'thermometer':[{'lines':[['R1C1','R0C1']]}]"),
         "1:~R0C1, which is outside the grid "},
        {WITH("'thermometer':[{" PAIR "}]"), "1:an entry of 'thermometer' lacks~ "},
        {WITH("'sandwichsum':[{'cell':'R5C2','value':'0'}]"), BLANK "{sandwich: 0 r4c2..r1c2} "},
        {WITH("'littlekillersum':[{'cell':'R0C2','direction':'DR','value':'4'}]"),
         BLANK "{little-killer: 4 r1c3..r2c4} "},
        {WITH("'clone':[{" PAIR ",'cloneCells':['R3C3']}]"), "1:~more or fewer clones than cells "},
    };
    (void)state;
    expect_all(cases, LENGTH(cases));
}

static void what_is_not_read_is_told(void **state) {
    static const char *const cases[][2] = {
        {WITH("'ruleset':'Have fun.'"), BLANK UNREAD("a ruleset")},
        {WITH("'ruleset':'odd: the digits are odd'"), BLANK UNREAD("a ruleset")},
        {WITH("'circle':[{" PAIR "}]"), BLANK UNREAD("drawings")},
        {WITH("'circle':[{" PAIR ",'fromConstraint':'A'}],'fogofwar':['R1C1']"), BLANK " "},
        {WITH("'cage':[{'value':'FOW'},{'value':'msgcorrect: Yes'}]"), BLANK " "},
        {WITH("'cage':[{'value':'rules: Have fun.'}]"), BLANK UNREAD("a ruleset")},
        {WITH("'cage':[{" PAIR ",'value':'DR5'}]"), "1:a cage with a digital root~ "},
        {GRID("{'c':'#FF0000'},{'parity':1},{},{}") "}",
         BLANK UNREAD("colours, unknown fields in cells")},
    };
    (void)state;
    expect_all(cases, LENGTH(cases));
}

static void each_form_of_link_is_known(void **state) {
    static const char *const forms[][2] = {
        {"www.f-puzzles.com/?load=", "&x=1"},
        {"https://sudokupad.app/fpuzzles", "?setting-nogrid=1"},
        {"https://beta.sudokupad.app/sudoku/fpuz", ""},
        {"https://app.crackingthecryptic.com/sudoku/?puzzleid=fpuzzles", ""}};
    Random random = {1};
    (void)state;
    for (unsigned k = 0, spaced = 0, mended = 0; spaced == 0 || mended == 0; ++k) {
        char json[ROOM], author[400] = "";
        for (size_t n = 0; n + 1 < sizeof author; ++n) /* a run gives high codes, and so slashes */
            author[n] = (char)(n < k % 300 ? draw(&random, 'a', 'z') : 'a');
        (void)snprintf(json, sizeof json,
                       "{\"size\":4,\"author\":\"%s\",\"grid\":[" ROW "," ROW "," ROW "," ROW "]}",
                       author);
        char *packed = pack(json), *mark = strchr(packed, '+');
        expect_link(forms[k % LENGTH(forms)][0], packed, forms[k % LENGTH(forms)][1], BLANK " ");
        if (mark != NULL) {
            *mark = ' ';
            expect_link(forms[0][0], packed, "", BLANK " ");
            *mark = '+';
            ++spaced;
        }
        if ((mark = strstr(packed, "//")) != NULL) {
            memmove(mark, mark + 1, strlen(mark));
            expect_link(forms[1][0], packed, "", BLANK "[~had lost a slash~] ");
            ++mended;
        }
        free(packed);
        assert_true(k < 5000);
    }
    expect_read("https://f-puzzles.com/?id=abc", "1:~only an id~long f-puzzles link~ ");
    expect_link("https://sudokupad.app/scl",
                SMALL_SOLVED "N4Ig" SMALL_SOLVED "A" SMALL_SOLVED "B" SMALL_SOLVED, "",
                "1:~holds a drawing~long f-puzzles link~ ");
}

/* ---- Links out ---- */

static void expect_written(const char *text, const char *wanted) {
    sudolp_puzzle *puzzle = NULL;
    Capture link = {0};
    char message[256] = "";
    if (sudolp_puzzle_parse(text, &puzzle, message, sizeof message) != SUDOLP_OK)
        fail_msg("%s: %s", text, message);
    if (sudolp_write_link(puzzle, "\"\xCF\x80\xF0\x9F\x99\x82\\", NULL, capture, &link, message,
                          sizeof message) == SUDOLP_OK)
        expect_read(link.text, wanted);
    else
        assert_string_equal(message, wanted);
    sudolp_puzzle_free(puzzle);
    free(link.text);
}

#define TITLE "<\"\xCF\x80\xF0\x9F\x99\x82\\> "
#define CLUES "; clues: " SMALL

static void every_kind_of_rule_reads_back(void **state) {
    static const char *const cells[] = {[LAYOUT_SET] = "r1c1 r1c2 r2c1 r2c2",
                                        [LAYOUT_PATH] = "r4c1 r3c1 r2c2 r2c3",
                                        [LAYOUT_PAIR] = "r2c1 r1c1",
                                        [LAYOUT_SIGHT] = "r2c4..r2c1",
                                        [LAYOUT_DIAGONAL] = "r4c2..r2c4"};
    const RuleKind *kind = NULL;
    (void)state;
    for (size_t k = 0; (kind = slp_rule_kind(k)) != NULL; ++k) {
        char rule[100], text[200], wanted[200];
        const char *number = kind->drawing.shape == MARK_LETTER ? "5 " : "2 ";
        if (kind->layout == LAYOUT_GRID)
            (void)snprintf(rule, sizeof rule, "rules: %s", kind->name);
        else
            (void)snprintf(rule, sizeof rule, "%s: %s%s", kind->name,
                           kind->most_numbers == 0            ? ""
                           : kind->drawing.shape == MARK_CAGE ? "10 "
                                                              : number,
                           cells[kind->layout]);
        (void)snprintf(text, sizeof text, "%s" CLUES, rule);
        (void)snprintf(wanted, sizeof wanted, "1:" SMALL "{%s}" TITLE, rule);
        if (kind->link_key != NULL || kind->looks_around)
            expect_written(text, wanted);
    }
}

static void the_rest_is_recast_or_refused(void **state) {
    (void)state;
    expect_written("rules: diagonal" CLUES, "1:" SMALL "{rules: diagonal-up, diagonal-down}" TITLE);
    expect_written("rules: windoku" CLUES, "1:" SMALL "{distinct: r2c2 r2c3 r3c2 r3c3~" TITLE);
    expect_written("distinct: r1c1 r3c3" CLUES, "1:" SMALL "{cage: r1c1 r3c3}" TITLE);
    expect_written("zipper: r1c1 r1c2; odd: r2c1" CLUES,
                   "1:" SMALL "{zipper: r1c1 r1c2; odd: r2c1}" TITLE);
    expect_written("box: 4x1" CLUES, "1:" SMALL "{box: 4x1}" TITLE);
    expect_written("regions: 1112122233343444" CLUES,
                   "1:" SMALL "{regions: 1112122233343444}" TITLE);
    expect_written("little-killer: 3 r4c4" CLUES, "1:" SMALL "{little-killer: 3 r4c4}" TITLE);
    expect_written("relation: 1 2 r1c1 r1c2" CLUES, "a link cannot hold the rule 'relation'");
    expect_written("minimum: r1c1; minimum: r1c2" CLUES,
                   "a link cannot hold two touching lists of the rule 'minimum'");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lz_string_unpacks_within_its_limit),
        cmocka_unit_test(cells_and_regions_are_read),
        cmocka_unit_test(rules_keep_their_fine_print),
        cmocka_unit_test(what_is_not_read_is_told),
        cmocka_unit_test(each_form_of_link_is_known),
        cmocka_unit_test(every_kind_of_rule_reads_back),
        cmocka_unit_test(the_rest_is_recast_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
