//! Places in a symbol. Each use says whether it counts modules, dots or micrometres.

/// A place, counted from the top left corner.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Point<T = usize> {
    pub(crate) x: T,
    pub(crate) y: T,
}

/// A short way to write a [`Point`], for tables.
pub(crate) const fn point<T>(x: T, y: T) -> Point<T> {
    Point { x, y }
}
