//! The printer, the capture forms and the lint as WebAssembly. `web/index.js` makes `tearoff/web` of it.
