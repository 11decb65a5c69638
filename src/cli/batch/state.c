#include "cli/batch/state.h"

#include "cli/output/errors.h"
#include "cli/platform/signals.h"

bool batch_is_over(const Batch *batch) {
    return batch->broken || platform_must_stop();
}

void batch_out_of_memory(Batch *batch) {
    progress_hide(&batch->progress);
    if (!batch->broken)
        (void)print_out_of_memory();
    batch->broken = true;
}
