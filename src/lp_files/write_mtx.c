/* The format has no names, so comments give the groups of rows. */
#include "lp_files/write_mtx.h"

void slp_write_mtx(Writer *writer, const NamedModel *source) {
    const Model *model = source->model;
    slp_print(writer, "%%%%MatrixMarket matrix coordinate integer general\n%% %s\n", source->title);
    for (size_t first = 0; first < model->rows.size;) {
        const RowGroup group = slp_row_group_at(source, first);
        slp_print(writer, "%% rows %u to %u: %s", (unsigned)group.first + 1, (unsigned)group.end,
                  slp_row_name(source, group.first));
        slp_print(writer, " to %s\n", slp_row_name(source, group.end - 1));
        first = group.end;
    }
    slp_print(writer, "%u %u %u\n", (unsigned)model->rows.size, (unsigned)model->columns.size,
              (unsigned)model->terms.size);
    for (size_t i = 0; i < model->rows.size && !writer->failed; ++i)
        for (size_t k = model->rows.at[i].first; k < model->rows.at[i].end; ++k)
            slp_print(writer, "%u %u %ld\n", (unsigned)i + 1,
                      (unsigned)model->terms.at[k].column + 1, (long)model->terms.at[k].value);
}
