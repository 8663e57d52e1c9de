//! `FS ( E`, which sets the logos that the printer adds by itself.

use nom::Parser;
use nom::number::streaming::u8 as any;

use crate::command::{Logo, LogoSetting, TopLogoTrigger};
use crate::fields::{Field, Fields, Parsed, done, read};
use crate::syntax::{Function, function};

/// The `c` that picks the top or the bottom logo.
fn is_top_logo<'a>(fields: Fields) -> impl Field<'a, bool> {
    fields.byte("c", "48-49").map(|c| c == 48)
}

fn report<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let settings = [LogoSetting::Top, LogoSetting::Bottom, LogoSetting::Triggers];
    read(input, fields.digit("c", "48-50"), |c| Logo::Report(settings[usize::from(c)]))
}

/// Here 49 is on, although in function 65 it is off.
fn trigger_switch<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a, (TopLogoTrigger, bool)> {
    let (rest, a) = fields.byte("a", "48, 64-67").parse(input)?;
    let (rest, n) = fields.byte("n", "48-49").parse(rest)?;
    let trigger = TopLogoTrigger::ALL.into_iter().find(|&trigger| trigger as u8 == a);
    Ok((rest, (trigger.expect("the range holds only the triggers' numbers"), n == 49)))
}

fn set_triggers<'a>(input: &'a [u8], fields: Fields) -> Parsed<'a> {
    let (mut rest, first) = trigger_switch(input, fields)?;
    let mut switches = vec![first];
    while !rest.is_empty() && switches.len() < TopLogoTrigger::ALL.len() {
        let (after, switch) = trigger_switch(rest, fields)?;
        switches.push(switch);
        rest = after;
    }
    done(rest, Logo::SetTriggers(switches))
}

#[rustfmt::skip]
pub(crate) const FUNCTIONS: &[Function] = &[
    function(60, &[b"<\x02"], "c", "cancel a logo", |i, f| read(i, (is_top_logo(f), f.fixed(b"CLR")), |(top, ())| Logo::Clear { top })),
    function(61, &[b"=\x02"], "c", "report a logo's settings", report),
    function(62, &[b">\x02"], "key a", "set the top logo", |i, f| read(i, (f.key(), f.justification("a"), any), |(key, justification, lines_removed)| Logo::Set { top: true, key, justification, lines_removed })),
    function(63, &[b"?\x02"], "key a", "set the bottom logo", |i, f| read(i, (f.key(), f.justification("a")), |(key, justification)| Logo::Set { top: false, key, justification, lines_removed: 0 })),
    function(64, &[b"@\x02"], "a n", "choose when the top logo prints", set_triggers),
    function(65, &[b"A\x02"], "c n", "enable a logo", |i, f| read(i, (is_top_logo(f), f.byte("n", "48-49")), |(top, n)| Logo::Enable { top, enabled: n == 48 })),
];
