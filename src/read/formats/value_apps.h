/* Tells the documents of variant editors by their shape. Their rules lie in keys and drawings of
 * their own, so the grid by itself would be another puzzle. */
#ifndef SUDOLP_READ_FORMATS_VALUE_APPS_H
#define SUDOLP_READ_FORMATS_VALUE_APPS_H

#include "read/formats/value_tree.h"

/* False if the object is no such document. Otherwise a new raw puzzle stands for it, sound or
 * broken. */
bool slp_read_app_document(RawPool *pool, Value *object, RawPuzzle **raw);

#endif
