// The native side of the assembly NanoPlc.Interop.

#include <nanoCLR_Interop.h>
#include <nanoCLR_Runtime.h>

#ifdef ESP_PLATFORM
#include <nanoHAL.h>
#include <sdkconfig.h>
#endif

#include "fast_io.h"
#include "nanoplc_core.h"

namespace
{

// nanoCLR collects and compacts only when something allocates, and the core never does. So the arrays stay put for one
// call, and nothing is kept from one call to the next.
HRESULT Run(CLR_RT_StackFrame &stack)
{
    NANOCLR_HEADER();

    CLR_RT_TypedArray_INT32 code, ints, registers;
    CLR_RT_TypedArray_float reals;
    NANOCLR_CHECK_HRESULT(Interop_Marshal_INT32_ARRAY(stack, 0, code));
    NANOCLR_CHECK_HRESULT(Interop_Marshal_INT32_ARRAY(stack, 1, ints));
    NANOCLR_CHECK_HRESULT(Interop_Marshal_float_ARRAY(stack, 2, reals));
    NANOCLR_CHECK_HRESULT(Interop_Marshal_INT32_ARRAY(stack, 3, registers));

    SetResult_INT32(
        stack,
        Interpreter_Run(
            {code.GetBuffer(), (int)code.GetSize()},
            {ints.GetBuffer(), (int)ints.GetSize()},
            {reals.GetBuffer(), (int)reals.GetSize()},
            {registers.GetBuffer(), (int)registers.GetSize()}));

    NANOCLR_NOCLEANUP();
}

HRESULT Fingerprint(CLR_RT_StackFrame &stack)
{
    SetResult_INT32(stack, NANOPLC_CORE_FINGERPRINT);
    return S_OK;
}

#ifdef CONFIG_IDF_TARGET_ESP32

void CloseFastIo()
{
    fast_call(FAST_CLOSE, 0, NULL);
}

long long CallChip(int request, int channel, long long *values)
{
    // nanoCLR can restart without a reset of the chip, and PWM would run on.
    if (request == FAST_OPEN)
    {
        HAL_AddSoftRebootHandler(CloseFastIo);
    }

    return fast_call(request, channel, values);
}

#else

// Version 0: this chip has no fast I/O.
long long CallChip(int, int, long long *)
{
    return 0;
}

#endif

HRESULT Call(CLR_RT_StackFrame &stack)
{
    NANOCLR_HEADER();

    signed int request, channel;
    CLR_RT_TypedArray_INT64 array;
    long long values[FAST_VALUES];
    NANOCLR_CHECK_HRESULT(Interop_Marshal_INT32(stack, 0, request));
    NANOCLR_CHECK_HRESULT(Interop_Marshal_INT32(stack, 1, channel));
    NANOCLR_CHECK_HRESULT(Interop_Marshal_INT64_ARRAY(stack, 2, array));
    if (array.GetSize() != FAST_VALUES)
    {
        NANOCLR_SET_AND_LEAVE(CLR_E_INVALID_PARAMETER);
    }

    // The managed heap is aligned to four bytes only.
    memcpy(values, array.GetBuffer(), sizeof values);
    SetResult_INT64(stack, CallChip(request, channel, values));
    memcpy(array.GetBuffer(), values, sizeof values);

    NANOCLR_NOCLEANUP();
}

// One entry for each method of the assembly, by the full name of its class. The gaps are the compiler's own attributes.
const CLR_RT_MethodHandler Methods[] = {NULL, Run, Fingerprint, Call, NULL, NULL, NULL};

} // namespace

// The checksum is the one that the metadata processor computes from the assembly's method signatures.
extern const CLR_RT_NativeAssemblyData g_CLR_AssemblyNative_NanoPlc_Interop;
const CLR_RT_NativeAssemblyData g_CLR_AssemblyNative_NanoPlc_Interop = {"NanoPlc.Interop", 0x011CD03E, Methods, {1, 0, 0, 0}};
