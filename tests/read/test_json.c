/* JSON, and the search for puzzles in nested values. */
#include "support/reading.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MATRIX "[[0,0,4,0],[1,0,0,0],[0,0,0,3],[0,1,0,0]]"
#define ONE "{'puzzle':'" SMALL "'}"
#define WITH(members) "{'puzzle':'" SMALL "'," members "}"
#define DIAGONAL SMALL "{rules: diagonal}"

static void use_double_quotes(char *text) {
    for (char *mark = text; (mark = strchr(mark, '\'')) != NULL;)
        *mark = '"';
}

/* Single quotes stand for double ones, which would each need an escape here. */
static void expect_json(const char *text, const char *wanted) {
    char json[1024];
    assert_true(strlen(text) < sizeof json);
    (void)snprintf(json, sizeof json, "%s", text);
    use_double_quotes(json);
    expect_read(json, wanted);
}

static void reads_each_shape(void **state) {
    (void)state;
    expect_json(MATRIX, "1:" SMALL " ");
    expect_json(WITH("'published':'2024-01-02 03:04:00'"), "1:" SMALL " ");
    expect_json(WITH("'explanation':{'puzzle':'" SMALL "','steps':[]}"), "1:" SMALL " ");
    expect_json("[[null,'',4.0,0],['1',0,0,0],[0,0,0,3],[0,1,0,0]]", "1:" SMALL " ");
    expect_json("{'a':{'board':[0,0,4,0,1,0,0,0,0,0,0,3,0,1,0,0]}}", "1:" SMALL " ");
    expect_json("[" MATRIX ",\n" MATRIX "]", "1:" SMALL " 2:" SMALL " ");
    expect_json(ONE ONE "\n" ONE, "1:" SMALL " 1:" SMALL " 2:" SMALL " ");
    expect_json("{'body':'{\\'puzzle\\':\\'" SMALL "\\'}'}", "1:" SMALL " ");
}

static void undoes_escapes_and_folds_only_cells(void **state) {
    (void)state;
    expect_json("{'puzzle':'\\u00b7.4.1......3.1..'}", "1:" SMALL " ");
    expect_json(WITH("'title':'\xE2\x80\x9C\\ud83e\\udde9\\/'"),
                "1:" SMALL "<\xE2\x80\x9C\xF0\x9F\xA7\xA9/> ");
    expect_json(WITH("'title':'Monday','id':7"), "1:" SMALL "<7> ");
}

static void reads_cell_objects(void **state) {
    (void)state;
    expect_json("{'cells':[{'row':0,'col':2,'value':4},{'row':1,'col':0,'value':1}],'size':4}",
                "1:..4.1........... ");
    expect_json("[{'row':0,'col':2,'value':4},{'row':1,'col':0,'value':1}]",
                "1:..4.1...........[~taken to be 4] ");
    expect_json("{'size':4,'cells':[{'row':1,'col':2,'value':4},{'row':2,'col':1,'value':1}]}",
                "1:~from 0 or from 1 ");
    expect_json("[{'value':2,'given':false},{'value':3,'given':true},0,0,0,0,0,0,0,0,0,0,0,0,0,0]",
                "1:.3.............. ");
    expect_json("[{'value':2},{'value':3,'mine':true},0,0,0,0,0,0,0,0,0,0,0,0,0,0]",
                "1:23..............[~'mine'~] ");
}

static void accounts_for_rules(void **state) {
    (void)state;
    expect_json(WITH("'variant':2"), "1:" SMALL "[~2 names no rule~] ");
    expect_json(WITH("'regon':[1,2]"), "1:" SMALL "[~'regon' is not known~] ");
    expect_json(WITH("'diagonal':true,'antiKnight':false"), "1:" DIAGONAL " ");
    expect_json(WITH("'options':{'isDiagonal':1}"), "1:" DIAGONAL " ");
    expect_json("{'puzzles':[" ONE "," ONE "],'rules':['diagonal']}",
                "1:" DIAGONAL " 1:" DIAGONAL " ");
    expect_json(WITH("'cages':[{'sum':5,'cells':['r1c1','r1c2']}]"),
                "1:" SMALL "{cage: 5 r1c1 r1c2} ");
    expect_json(WITH("\n'rules':['diagonl']"), "2:unknown rule 'diagonl'~ ");
    expect_json(WITH("'thermometers':[[0,1]]"), "1:~'thermometers' is not supported~ ");
    expect_json(WITH("'diagonl':true"), "1:" SMALL "[~'diagonl'~] ");
    expect_json(WITH("'magic':true"), "1:" SMALL "[~'magic'~] ");
    expect_json(WITH("'size':6"), "1:" SMALL "[~'size' is 6] ");
    expect_json(WITH("'size':4,'isUnique':true,'rules':'Normal rules apply.'"), "1:" SMALL " ");
    expect_json("[{'rules':'diagonal'}," ONE "]", "1:" SMALL " 1:~without this variant~ ");
}

static void never_takes_a_solution_for_its_puzzle(void **state) {
    (void)state;
    expect_json("{'grid':'" SMALL_SOLVED "','task':" MATRIX "}", "1:" SMALL "=" SMALL_SOLVED " ");
    expect_json(WITH("'solution':'234114324213312'"), "1:" SMALL "[~solution was skipped~] ");
    expect_json("{'puzzle':'to come','solution':'" SMALL_SOLVED "'}", "1:'to come' is no puzzle ");
    expect_json("{'puzzle':{'A3':4,'B1':1,'C4':3,'D2':1},'solution':'" SMALL_SOLVED "'}",
                "1:~in no form that is read ");
}

static void accounts_for_other_orders_and_meanings(void **state) {
    (void)state;
    expect_json("{'columns':[[0,0,4,0],[1,0,0,0],[0,0,0,3],[0,1,0,0]]}",
                "1:" SMALL "[~by columns~] ");
    expect_json("{'boxes':[[0,0,1,0],[4,0,0,0],[0,0,0,1],[0,3,0,0]]}",
                "1:cells that go box by box~ ");
    expect_json("{'0':{'0':0,'1':0,'2':4,'3':0},'1':[1,0,0,0],'2':[0,0,0,3],'3':[0,1,0,0]}",
                "1:" SMALL "[~may be columns] ");
    expect_json("[null,null,3,null,0,null,null,null,null,null,null,2,null,0,null,null]",
                "1:~[~count from 0~] ");
    expect_json("{'solution':'" SMALL_SOLVED "','mask':[0,0,1,0,1,0,0,0,0,0,0,1,0,1,0,1]}",
                "1:the flags in 'mask' may mark the clues~ ");
    expect_json(WITH("'extra':[{'total':3,'cells':[[0,0],[0,1]]}]"), "1:" SMALL "[~'extra'~] ");
    expect_json("{'cells':[{'position':[0,2],'value':4},{'position':[1,0],'value':1},"
                "{'position':[2,3],'value':3},{'position':[3,1],'value':1}]}",
                "1:" SMALL "~ ");
}

static void refuses_editors_by_name(void **state) {
    (void)state;
    expect_json("{'size':4,'grid':[[{},{'value':1,'given':true}]],'solution':'" SMALL_SOLVED "'}",
                "1:~f-puzzles~ ");
    expect_json("{'cells':[[{},{}]],'regions':[[[0,0],[0,1]]]}", "1:~SudokuPad~ ");
    expect_json("{'formatVersion':'1.5.0','puzzle':{'cells':[{}],'constraints':[{'type':0}]}}",
                "1:~Sudoku Maker~ ");
}

static void reads_on_after_a_fault(void **state) {
    (void)state;
    expect_json("{'puzzle':'..4\n" ONE, "1:~does not end on its line 2:" SMALL " ");
    expect_json("{'puzzle':\n" ONE "\n" ONE, "1:~not closed 2:" SMALL " 3:" SMALL " ");
    expect_json("[" ONE ",{'puzzle':'" SMALL "'", "1:" SMALL " 1:~is never closed ");
    expect_json("{'rules':'diagonal','puzzles':[\n " ONE ",\n {'puzzle':'..4},\n " ONE "\n]}",
                "2:" DIAGONAL " 3:~does not end on its line 4:" DIAGONAL " ");
    expect_json("{'rules':'diagonal','puzzles':[\n" ONE ",\n" ONE "\n" ONE "\n]}",
                "2:" DIAGONAL " 3:" DIAGONAL " 4:~is missing 4:" DIAGONAL " ");
    expect_json("{'grid':[\n [0,0,4,0],\n [1,0,'0,0],\n [0,0,0,3],\n [0,1,0,0]\n]}",
                "3:~does not end on its line ");
}

typedef struct {
    size_t classic, variant, broken;
} Tally;

/* The document is several times as large as what the reader keeps. */
static Tally read_large(const char *head, const char *element, size_t count, const char *tail) {
    const size_t capacity = strlen(head) + count * strlen(element) + strlen(tail) + 1;
    char *text = malloc(capacity);
    assert_non_null(text);
    size_t size = (size_t)snprintf(text, capacity, "%s", head);
    for (size_t k = 0; k < count; ++k)
        size += (size_t)snprintf(text + size, capacity - size, "%s", element);
    (void)snprintf(text + size, capacity - size, "%s", tail);
    use_double_quotes(text);
    Trickle input = {text, 4096, false};
    sudolp_reader *reader = NULL;
    const sudolp_record *record = NULL;
    Tally tally = {0};
    assert_false(sudolp_reader_new(read_trickle, &input, &reader));
    while (sudolp_reader_next(reader, &record) == SUDOLP_OK && record != NULL)
        if (record->puzzle == NULL)
            ++tally.broken;
        else if (sudolp_puzzle_rules(record->puzzle) != 0)
            ++tally.variant;
        else
            ++tally.classic;
    sudolp_reader_free(reader);
    free(text);
    return tally;
}

static void streams_a_large_document(void **state) {
    enum {
        MANY = 30000
    };
    (void)state;
    Tally tally = read_large("{'rules':'diagonal','a':{'b':[", ONE ",", MANY, ONE "]},'n':1}");
    assert_int_equal(tally.variant, MANY + 1);
    assert_int_equal(tally.classic + tally.broken, 0);
    tally = read_large("{'puzzles':[", ONE ",", MANY, ONE "],'rules':'diagonal'}");
    assert_int_equal(tally.broken, 1);
    tally = read_large("{'grid':" MATRIX ",'log':[", "{'t':1},", MANY, "{}],'rules':'diagonal'}");
    assert_int_equal(tally.variant, 1);
    assert_int_equal(tally.classic + tally.broken, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_each_shape),
        cmocka_unit_test(undoes_escapes_and_folds_only_cells),
        cmocka_unit_test(reads_cell_objects),
        cmocka_unit_test(accounts_for_rules),
        cmocka_unit_test(never_takes_a_solution_for_its_puzzle),
        cmocka_unit_test(accounts_for_other_orders_and_meanings),
        cmocka_unit_test(refuses_editors_by_name),
        cmocka_unit_test(reads_on_after_a_fault),
        cmocka_unit_test(streams_a_large_document),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
