// The maximiser keeps its samples on the stack, and assigns them before it reads them, so they need no zeroing.
// The attribute needs AllowUnsafeBlocks; there is no unsafe code.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
