//! How one part asks for a reset that reaches into other parts.

/// What must be reset after a command has been obeyed.
#[derive(Clone, Copy)]
#[must_use]
pub(super) enum ResetRequest {
    Nothing,
    /// User-defined characters, the downloaded image, the code page and the international set.
    Characters,
    /// All but NV memory, as at power-on.
    Everything,
}
