# nanoFramework's build loads this module when NF_INTEROP_ASSEMBLIES names NanoPlc.Interop.

set(NANOPLC_INTEROP_DIR ${PROJECT_SOURCE_DIR}/InteropAssemblies/NanoPlc.Interop)

if(NOT EXISTS ${NANOPLC_INTEROP_DIR}/nanoplc_core.c)
    message(FATAL_ERROR "${NANOPLC_INTEROP_DIR} has no nanoplc_core.c: build nanoPLC.sln, and copy the folder again")
endif()

set(NanoPlc.Interop_INCLUDE_DIRS
    ${NANOPLC_INTEROP_DIR}
    ${PROJECT_SOURCE_DIR}/src/CLR/Core
    ${PROJECT_SOURCE_DIR}/src/CLR/Include
    ${PROJECT_SOURCE_DIR}/src/HAL/Include
    ${PROJECT_SOURCE_DIR}/src/PAL/Include)
set(NanoPlc.Interop_SOURCES ${NANOPLC_INTEROP_DIR}/NanoPlc_Interop.cpp ${NANOPLC_INTEROP_DIR}/nanoplc_core.c)

# The rest of the firmware is built for size. A fused multiply and add would round differently from the managed core.
set_source_files_properties(
    ${NANOPLC_INTEROP_DIR}/nanoplc_core.c
    PROPERTIES COMPILE_OPTIONS "-O2;-fno-lto;-fno-fast-math;-fno-single-precision-constant;-ffp-contract=off;-fjump-tables")

# Only the classic ESP32 has fast I/O. Its interrupts run while the flash is off, where a table of jumps would be.
if(TARGET_SERIES_SHORT STREQUAL "esp32")
    file(GLOB NANOPLC_FAST_SOURCES ${NANOPLC_INTEROP_DIR}/fast_*.c)
    list(APPEND NanoPlc.Interop_SOURCES ${NANOPLC_FAST_SOURCES})
    set_source_files_properties(
        ${NANOPLC_FAST_SOURCES}
        PROPERTIES COMPILE_OPTIONS "-O2;-fno-lto;-fno-jump-tables;-fno-tree-switch-conversion")
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(INTEROP-NanoPlc.Interop DEFAULT_MSG NanoPlc.Interop_INCLUDE_DIRS NanoPlc.Interop_SOURCES)
