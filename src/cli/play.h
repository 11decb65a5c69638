/* One sitting of `play`: play.c reads the lines, and orders.c obeys them. */
#ifndef SUDOLP_CLI_PLAY_H
#define SUDOLP_CLI_PLAY_H

#include "game.h"

typedef struct {
    Game game;
    Worker worker;
    Text out, err; /* the answer to the current line */
    Text path;     /* where a bare `save` goes, or empty */
    bool colored, interactive;
    bool unsaved, save_failed;
    bool warned; /* the line before was a `quit` that was held back */
    bool over;
} Play;

void obey(Play *play, char *line);

/* Whether leaving now would lose something that the player may want. */
bool has_work_to_lose(const Play *play);

#endif
