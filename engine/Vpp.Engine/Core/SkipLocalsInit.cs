// The forces keep many dual numbers on the stack, and zeroing them before they are assigned costs a tenth of a polar.
// The attribute needs AllowUnsafeBlocks; the engine has no unsafe code.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
