#include "read/formats/table.h"

/* A row names the Format that a file of this folder defines. The more a format's first line gives
 * away, the earlier it stands. */
#define FORMATS(ROW)                                                                               \
    ROW(classic_line)                                                                              \
    ROW(binary)                                                                                    \
    ROW(full_width)                                                                                \
    /* markup */                                                                                   \
    ROW(unread_markup)                                                                             \
    ROW(ksudoku)                                                                                   \
    ROW(html)                                                                                      \
    ROW(xml)                                                                                       \
    ROW(opensudoku)                                                                                \
    /* JSON */                                                                                     \
    ROW(json)                                                                                      \
    /* files of apps */                                                                            \
    ROW(solo_save)                                                                                 \
    ROW(sadman)                                                                                    \
    ROW(hodoku)                                                                                    \
    ROW(short_killer)                                                                              \
    ROW(iss)                                                                                       \
    ROW(text_form)                                                                                 \
    /* programs and LaTeX */                                                                       \
    ROW(latex)                                                                                     \
    ROW(ampl)                                                                                      \
    ROW(program)                                                                                   \
    /* tables with a header */                                                                     \
    ROW(data_set)                                                                                  \
    /* links and ids */                                                                            \
    ROW(killer_string)                                                                             \
    ROW(solo)                                                                                      \
    ROW(sudokuwiki)                                                                                \
    ROW(fpuzzles_link)                                                                             \
    ROW(sudoku_maker)                                                                              \
    ROW(unread_link)                                                                               \
    ROW(link)                                                                                      \
    /* spreadsheets */                                                                             \
    ROW(spreadsheet)                                                                               \
    ROW(triplets)                                                                                  \
    ROW(empty_line)                                                                                \
    /* lines */                                                                                    \
    ROW(oversized_grid)                                                                            \
    ROW(narrow_grid)                                                                               \
    ROW(puzzle_line)                                                                               \
    /* grids */                                                                                    \
    ROW(grid)                                                                                      \
    ROW(remark)

#define DECLARE(name) extern const Format slp_##name##_format;
#define LIST(name) &slp_##name##_format,

FORMATS(DECLARE)

const Format *const slp_formats[MOST_FORMATS + 1] = {FORMATS(LIST) NULL};

bool sudolp_reader_knows_extension(const char *extension) {
    const Span text = {extension, extension != NULL ? strlen(extension) : 0};
    for (const Format *const *format = slp_formats; *format != NULL && text.size > 0; ++format)
        if (slp_is_one_of(text, (*format)->extensions))
            return true;
    return false;
}
