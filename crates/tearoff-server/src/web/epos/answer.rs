//! The `<response>` of an ePOS-Print request, with Epson's error codes and status bits.

use axum::http::header::{CACHE_CONTROL, CONTENT_TYPE};
use axum::response::{IntoResponse, Response};
use tearoff::Condition;
use tearoff_epos::NAMESPACE;

use crate::status::Conditions;

/// The bits that the web service adds to the four bytes of automatic status.
const NO_RESPONSE: u32 = 0x1;
const PRINTED: u32 = 0x2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Code {
    CoverOpen,
    PaperOut,
    Cutter,
    SelfRecovering,
    Unrecoverable,
    SchemaError,
    DeviceNotFound,
    PrintSystemError,
    Timeout,
    Spooler,
    RequestEntityTooLarge,
    JobNotFound,
    Printing,
}

/// The gravest comes first. `ESC c 4` can make a printer stop at the near end of its paper.
const FAULTS: [(Condition, Code); 6] = [
    (Condition::UnrecoverableError, Code::Unrecoverable),
    (Condition::CutterError, Code::Cutter),
    (Condition::HeadHot, Code::SelfRecovering),
    (Condition::CoverOpen, Code::CoverOpen),
    (Condition::PaperOut, Code::PaperOut),
    (Condition::PaperNearEnd, Code::PaperOut),
];

impl Code {
    /// A printer that has stopped without a fault, as in a macro, would have let the time run out.
    pub(super) fn for_stopped_printer(conditions: &Conditions) -> Self {
        let fault = FAULTS.iter().find(|(condition, _)| conditions.has(*condition));
        fault.map_or(Self::Timeout, |(_, code)| *code)
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::CoverOpen => "EPTR_COVER_OPEN",
            Self::PaperOut => "EPTR_REC_EMPTY",
            Self::Cutter => "EPTR_CUTTER",
            Self::SelfRecovering => "EPTR_AUTOMATICAL",
            Self::Unrecoverable => "EPTR_UNRECOVERABLE",
            Self::SchemaError => "SchemaError",
            Self::DeviceNotFound => "DeviceNotFound",
            Self::PrintSystemError => "PrintSystemError",
            Self::Timeout => "EX_TIMEOUT",
            Self::Spooler => "EX_SPOOLER",
            Self::RequestEntityTooLarge => "RequestEntityTooLarge",
            Self::JobNotFound => "JobNotFound",
            Self::Printing => "Printing",
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Answer {
    /// `None` for success.
    code: Option<Code>,
    status: u32,
}

impl Answer {
    pub(super) fn success(automatic_status: [u8; 4]) -> Self {
        Self { code: None, status: PRINTED }.with_status(automatic_status)
    }

    pub(super) fn failure(code: Code) -> Self {
        let status = if code == Code::Timeout { NO_RESPONSE } else { 0 };
        Self { code: Some(code), status }
    }

    pub(super) fn with_status(self, automatic_status: [u8; 4]) -> Self {
        Self { status: self.status | u32::from_le_bytes(automatic_status), ..self }
    }

    /// Epson's client looks for `response` without a prefix, and Odoo for the word `true`.
    pub(super) fn to_response(self, job_id: Option<&str>) -> Response {
        let header = match job_id {
            Some(id) => {
                let id = id.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
                format!(
                    r#"<s:Header><parameter xmlns="{NAMESPACE}"><printjobid>{id}</printjobid></parameter></s:Header>"#
                )
            }
            None => String::new(),
        };
        let success = self.code.is_none();
        let code = self.code.map_or("", Code::name);
        let status = self.status;
        let body = format!(
            "<?xml version=\"1.0\" encoding=\"utf-8\"?>\
             <s:Envelope xmlns:s=\"http://schemas.xmlsoap.org/soap/envelope/\">{header}<s:Body>\
             <response xmlns=\"{NAMESPACE}\" success=\"{success}\" code=\"{code}\" status=\"{status}\" battery=\"0\"/>\
             </s:Body></s:Envelope>"
        );
        ([(CONTENT_TYPE, "text/xml; charset=utf-8"), (CACHE_CONTROL, "no-store")], body).into_response()
    }
}
