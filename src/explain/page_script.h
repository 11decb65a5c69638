/* The page's script, which steps through the list and draws each step on the grid. */
#ifndef SUDOLP_EXPLAIN_PAGE_SCRIPT_H
#define SUDOLP_EXPLAIN_PAGE_SCRIPT_H

extern const char *const slp_page_script[]; /* lines, then NULL */

#endif
