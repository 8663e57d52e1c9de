//! The viewer's files, which are part of the binary.

use std::sync::Arc;

use axum::Router;
use axum::http::header::CONTENT_TYPE;
use axum::routing::get;

use crate::web::App;

const SCRIPT: &str = "text/javascript; charset=utf-8";
const STYLE: &str = "text/css; charset=utf-8";

struct ViewerFile {
    route: &'static str,
    content_type: &'static str,
    content: &'static str,
}

/// A file of viewer/page that is served under its own name.
macro_rules! viewer_file {
    ($name:literal, $content_type:expr) => {
        ViewerFile {
            route: concat!("/", $name),
            content_type: $content_type,
            content: include_str!(concat!("../../../viewer/page/", $name)),
        }
    };
}

const FILES: &[ViewerFile] = &[
    ViewerFile { route: "/", ..viewer_file!("index.html", "text/html; charset=utf-8") },
    viewer_file!("icon.svg", "image/svg+xml"),
    viewer_file!("base.css", STYLE),
    viewer_file!("editor.css", STYLE),
    viewer_file!("inspector.css", STYLE),
    viewer_file!("layout.css", STYLE),
    viewer_file!("paper.css", STYLE),
    viewer_file!("roll.css", STYLE),
    viewer_file!("api.js", SCRIPT),
    viewer_file!("choice.js", SCRIPT),
    viewer_file!("dom.js", SCRIPT),
    viewer_file!("editing.js", SCRIPT),
    viewer_file!("editor.js", SCRIPT),
    viewer_file!("inspector.js", SCRIPT),
    viewer_file!("intake.js", SCRIPT),
    viewer_file!("main.js", SCRIPT),
    viewer_file!("panel.js", SCRIPT),
    viewer_file!("paper.js", SCRIPT),
    viewer_file!("printout.js", SCRIPT),
    viewer_file!("receipt.js", SCRIPT),
    viewer_file!("relay.js", SCRIPT),
    viewer_file!("roll.js", SCRIPT),
    viewer_file!("sample.js", SCRIPT),
    viewer_file!("stream.js", SCRIPT),
    viewer_file!("transfer.js", SCRIPT),
];

pub(super) fn routes() -> Router<Arc<App>> {
    let mut router = Router::new();
    for file in FILES {
        let response = ([(CONTENT_TYPE, file.content_type)], file.content);
        router = router.route(file.route, get(response));
    }
    router
}
