/* What the input says of a puzzle besides its clues. It is gathered before the side is known. */
#ifndef SUDOLP_READ_FORM_H
#define SUDOLP_READ_FORM_H

#include "base/writer.h"
#include "read/symbols.h"

typedef enum {
    KEY_RULES,
    KEY_BOX,
    KEY_REGIONS,
    KEY_CAGE,
    KEY_CLUES,
    KEY_NONE
} FormKey;

typedef struct {
    size_t count; /* those that do not fit are counted and not kept */
    Symbol at[MAX_CELLS];
} Labels;

/* Whether "12" is one label or two shows only when the side is known, so both are kept. */
typedef struct {
    uint64_t line; /* 0 if there are no regions */
    Labels characters, fields;
} Regions;

typedef struct {
    size_t count;
    size_t cells, extent; /* how many are caged, and the last row or column that they reach */
    uint16_t at[SUDOLP_MAX_SIDE][SUDOLP_MAX_SIDE]; /* a cage from 1, or 0; stale without cages */
    uint16_t sums[MAX_CELLS];
    uint64_t lines[MAX_CELLS];
} Cages;

/* All zero is a classic puzzle. */
typedef struct {
    uint64_t line; /* of the first statement, or of the fault; 0 if the form is empty */
    char fault[MESSAGE_SIZE];
    FormKey key; /* of the last statement, which the next line may go on with */
    unsigned rules;
    bool wants_regions, wants_cages; /* the rules named jigsaw, or killer */
    bool no_clues;
    size_t box_rows, box_columns;
    Regions regions;
    Cages cages;
} Form;

/* form.c */

void slp_clear_form(Form *form);
void slp_merge_form(Form *form, const Form *more);

/* Only the first fault is kept. */
void slp_form_fault(Form *form, uint64_t line, const char *format, ...) PRINTF_LIKE(3);

/* A sum of 0 is none. The cells that are added next belong to it. */
void slp_open_cage(Form *form, size_t sum, uint64_t line);
void slp_add_to_cage(Form *form, size_t row, size_t column);

/* The side of a puzzle that has no grid of clues. */
size_t slp_form_side(const Form *form);

/* apply_form.c */

/* Gives a classic puzzle the rules, regions and cages. SUDOLP_ERROR_INPUT leaves a fault. */
sudolp_error slp_apply_form(Form *form, sudolp_puzzle *puzzle);

/* statements.c: the text form, such as `rules: diagonal; cage: 10 r1c1 r1c2; clues: none`. */

/* Where the first statement of a line starts, or NONE. Titles such as "Clues: 25" are none. */
size_t slp_find_statement(Span line);

/* Whether an item of a list with commas starts with the name of a variant, or nearly so. */
bool slp_names_variant(Span text);

/* The key of the last statement in a text, or `key` if it has none. The text is cut after
 * `clues:`, and a grid that follows is left in `clues`. */
FormKey slp_split_statements(Span *text, FormKey key, Span *clues);

void slp_read_statements(Form *form, Span text, uint64_t line);

/* A shape such as 2x3. */
bool slp_read_box(Span text, size_t *rows, size_t *columns);

/* killer.c: strings such as `3x3::k:2561:2561:...`. */

/* The part of a line from where such a string starts. `at` is NULL if there is none. */
Span slp_find_killer(Span line);

/* `text` is a whole line that has such a string. */
void slp_read_killer(Form *form, Span text, uint64_t line);

/* regions.c */

/* Whether `count` cells, in rows of `side`, are the labels of a jigsaw, sound or not. */
bool slp_is_region_map(const Symbol *cells, size_t count, size_t side);

/* The same for a word of about side * side characters. */
bool slp_is_region_word(Span word, size_t side);

void slp_read_labels(Form *form, Span text, uint64_t line);
void slp_set_labels(Form *form, const Symbol *cells, size_t count, uint64_t line);

/* Numbers the regions from 0 in the order of their labels. False after a fault. */
bool slp_number_regions(Form *form, size_t side, uint8_t *regions);

#endif
