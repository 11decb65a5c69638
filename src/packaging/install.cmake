# What `cmake --install` places. Nothing installed names the prefix, so the tree can be moved.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS sudolp_cli RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
install(TARGETS sudolp sudolp_shared EXPORT sudolp
    RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR}
    LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}
    ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/sudolp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

# The package depends on no other, so the exported targets are all that its config file needs.
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/sudolp)
install(EXPORT sudolp NAMESPACE sudolp:: FILE sudolpConfig.cmake DESTINATION ${package_dir})
write_basic_package_version_file(sudolpConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/sudolpConfigVersion.cmake DESTINATION ${package_dir})

file(RELATIVE_PATH library_to_headers
    ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(src/packaging/sudolp.pc.in sudolp.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/sudolp.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(data_dir ${CMAKE_INSTALL_DATADIR})
install(FILES src/packaging/sudolp.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES src/packaging/bash/sudolp DESTINATION ${data_dir}/bash-completion/completions)
install(FILES src/packaging/zsh/_sudolp DESTINATION ${data_dir}/zsh/site-functions)
install(FILES src/packaging/fish/sudolp.fish DESTINATION ${data_dir}/fish/vendor_completions.d)

# Not CMAKE_INSTALL_DOCDIR, which inside another project has that project's name.
set(doc_dir ${CMAKE_INSTALL_DATAROOTDIR}/doc/sudolp)
install(FILES README.md LICENSE DESTINATION ${doc_dir})
install(DIRECTORY docs puzzles DESTINATION ${doc_dir})
