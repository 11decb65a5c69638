/* The constraint matrix in Matrix Market form. It has no names, so comments give the bands. */
#include "export/export.h"

void slp_write_mtx(Writer *writer, const Export *source) {
    const Model *model = source->model;
    slp_print(writer, "%%%%MatrixMarket matrix coordinate integer general\n%% %s\n",
              source->title.text);
    for (size_t first = 0; first < model->rows.size;) {
        const Band band = slp_band(source, first);
        slp_print(writer, "%% rows %u to %u: %s to %s\n", (unsigned)band.first + 1,
                  (unsigned)band.end, slp_row_name(source, band.first).text,
                  slp_row_name(source, band.end - 1).text);
        first = band.end;
    }
    slp_print(writer, "%u %u %u\n", (unsigned)model->rows.size, (unsigned)model->columns.size,
              (unsigned)model->terms.size);
    for (size_t i = 0; i < model->rows.size; ++i)
        for (size_t k = model->rows.at[i].first; k < model->rows.at[i].end; ++k)
            slp_print(writer, "%u %u %ld\n", (unsigned)i + 1,
                      (unsigned)model->terms.at[k].column + 1, (long)model->terms.at[k].value);
}
