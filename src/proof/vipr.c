#include "proof/vipr.h"

#include "formulation/lp_names.h"

#include <math.h>

static void write_variables(const Program *whole, Writer *writer) {
    const size_t count = whole->model.columns.size;
    slp_print(writer, "VAR %lu\n", (unsigned long)count);
    for (size_t j = 0; j < count; ++j) {
        slp_put(writer, slp_program_column_name(whole, j).text);
        slp_put_char(writer, (j + 1) % whole->side == 0 || j + 1 == count ? '\n' : ' ');
    }
    slp_print(writer, "INT %lu", (unsigned long)count);
    for (size_t j = 0; j < count; ++j)
        slp_put_number(writer, j % whole->side == 0 ? '\n' : ' ', (int64_t)j);
    slp_put_char(writer, '\n');
}

static void write_bound(size_t column, bool upper, Writer *writer) {
    slp_put_number(writer, upper ? 'u' : 'l', (int64_t)column);
    slp_put(writer, upper ? " L 1 1" : " G 0 1");
    slp_put_number(writer, ' ', (int64_t)column);
    slp_put(writer, " 1\n");
}

static void write_side(const Model *model, const Row *row, const char *name, const char *sense,
                       double bound, Writer *writer) {
    slp_put(writer, name);
    slp_put(writer, sense);
    slp_put_number(writer, ' ', (int64_t)bound);
    slp_put_number(writer, ' ', row->end - row->first);
    for (size_t k = row->first; k < row->end; ++k) {
        slp_put_number(writer, ' ', model->terms.at[k].column);
        slp_put_number(writer, ' ', (int64_t)model->terms.at[k].value);
    }
    slp_put_char(writer, '\n');
}

static void write_row(const Model *model, const Row *row, const char *name, Writer *writer) {
    const bool has_lower = row->lower > -HUGE_VAL, has_upper = row->upper < HUGE_VAL;
    if (row->lower == row->upper) {
        write_side(model, row, name, " E", row->lower, writer);
        return;
    }
    if (has_lower)
        write_side(model, row, name, has_upper ? "_ge G" : " G", row->lower, writer);
    if (has_upper)
        write_side(model, row, name, has_lower ? "_le L" : " L", row->upper, writer);
}

void slp_write_vipr(const Certificate *certificate, size_t excluded, Writer *writer) {
    const Program *whole = &certificate->whole;
    const Model *model = &whole->model;
    const size_t stated = certificate->row_index[model->rows.size];
    slp_print(writer, "%% sudolp certificate 1: this Sudoku has no solution%s\nVER 1.0\n",
              excluded != NONE ? " but the one in the row named exclude" : "");
    write_variables(whole, writer);
    slp_print(writer, "OBJ min\n0\nCON %lu %lu\n", (unsigned long)stated,
              (unsigned long)certificate->row_index[0]);
    for (size_t k = 0; k < certificate->row_index[0]; ++k)
        write_bound(k / 2, k % 2 == 1, writer);
    for (size_t i = 0; i < model->rows.size && !writer->failed; ++i)
        write_row(model, &model->rows.at[i],
                  i == excluded ? "exclude" : slp_program_row_name(whole, i).text, writer);
    slp_print(writer, "RTP infeas\nSOL 0\nDER %lu\n",
              (unsigned long)(certificate->constraints - stated));
    slp_put_bytes(writer, certificate->text.at, certificate->text.size);
}
