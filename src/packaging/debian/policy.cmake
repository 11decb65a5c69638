# CPack runs this on the staged files, to make of a plain install what Debian's policy asks for.
if(NOT CPACK_GENERATOR STREQUAL "DEB")
    return()
endif()

set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)
set(doc ${share}/doc/sudolp)

# LICENSE stays too, since the README links to it.
configure_file(${doc}/LICENSE ${doc}/copyright COPYONLY)
file(COPY ${CPACK_SUDOLP_CHANGELOG} DESTINATION ${doc})
execute_process(COMMAND gzip -9n ${doc}/changelog ${share}/man/man1/sudolp.1
    COMMAND_ERROR_IS_FATAL ANY)

# Debian's zsh reads site-functions only under /usr/local.
file(RENAME ${share}/zsh/site-functions ${share}/zsh/vendor-completions)

# The builder's umask must not reach the package.
execute_process(COMMAND chmod -R u+w,go=rX ${CPACK_TEMPORARY_DIRECTORY} COMMAND_ERROR_IS_FATAL ANY)
