/* The page's style sheet. */
#ifndef SUDOLP_EXPLAIN_PAGE_STYLE_H
#define SUDOLP_EXPLAIN_PAGE_STYLE_H

extern const char *const slp_page_style[]; /* lines, then NULL */

#endif
