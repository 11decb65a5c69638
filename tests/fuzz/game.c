/* A saved game, which is opened by its name: game.save in the working directory. */
#include "fuzz.h"

#include "cli/play/saved_game.h"

#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char name[] = "game.save";
    FILE *file = fopen(name, "wb");
    if (file == NULL || fwrite(data, 1, size, file) != size || fclose(file) != 0)
        abort();
    Game game = {0};
    const Settings settings = {0};
    Text message = {0};
    bool resumed = false;
    if (game_open(&game, name, &settings, &resumed, &message))
        game_replay(&game);
    else if (message.size == 0)
        abort();
    text_free(&message);
    game_free(&game);
    return 0;
}
