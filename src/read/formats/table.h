/* Every format that is read, or refused by name. */
#ifndef SUDOLP_READ_FORMATS_TABLE_H
#define SUDOLP_READ_FORMATS_TABLE_H

#include "read/record/reading.h"

/* In the order in which they are asked, and then NULL. */
extern const Format *const slp_formats[];

#endif
