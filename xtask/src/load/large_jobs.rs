//! Clients write a large job with a status request in it, and close without reading the reply.

use std::collections::HashMap;
use std::path::Path;
use std::thread;
use std::time::Instant;

use anyhow::{Context, Result, ensure};

use super::client::{self, FEED_AND_CUT, INIT, STATUS_REQUEST};
use super::server::{MemorySamples, Server};

/// Nothing slows a client that never reads, so the next group starts when this many jobs have come out.
const CLIENTS: usize = 20;
const IMAGES: usize = 20;
const BYTES_PER_ROW: u16 = 72;
const ROWS: u16 = 250;
const GREY: u8 = 0xAA;

pub(super) fn measure(binary: &Path, count: usize) -> Result<()> {
    let server = Server::start(binary, &[])?;
    let mut memory = MemorySamples::new(count);
    let numbers: Vec<usize> = (0..count).collect();
    let start = Instant::now();
    for group in numbers.chunks(CLIENTS) {
        print_group(&server, group, &mut memory)?;
    }
    let seconds = start.elapsed().as_secs_f64();

    let kilobytes = job_bytes(0).len() / 1000;
    println!(
        "{count} jobs of {kilobytes} KB with a status request inside, written and closed: none lost, none cut short"
    );
    println!("  jobs a second: {:.0}", count as f64 / seconds);
    memory.print();
    Ok(())
}

fn print_group(server: &Server, numbers: &[usize], memory: &mut MemorySamples) -> Result<()> {
    let mut awaited_sizes = HashMap::new();
    let mut clients = Vec::new();
    for number in numbers {
        let bytes = job_bytes(*number);
        let address = server.address.clone();
        awaited_sizes.insert(last_line(*number), bytes.len());
        clients.push(thread::spawn(move || client::write_and_close(&address, &bytes)));
    }
    while !awaited_sizes.is_empty() {
        let job = server.next_job().with_context(|| format!("{} large jobs are lost", awaited_sizes.len()))?;
        let size = awaited_sizes.remove(job.text.trim());
        ensure!(size == Some(job.bytes), "a job of {} bytes is cut short, mixed or doubled: {:?}", job.bytes, job.text);
        memory.count_job(server)?;
    }
    super::wait_for(clients)
}

fn last_line(number: usize) -> String {
    format!("Total {number:05}")
}

/// The request is before one of the images, or inside it, as it can by chance in a dithered picture.
fn job_bytes(number: usize) -> Vec<u8> {
    let image_with_request = (number / 2) % IMAGES;
    let is_by_chance = number % 2 == 1;
    let mut bytes = INIT.to_vec();
    for image in 0..IMAGES {
        let mut dots = vec![GREY; usize::from(BYTES_PER_ROW * ROWS)];
        if image == image_with_request && is_by_chance {
            dots[..STATUS_REQUEST.len()].copy_from_slice(STATUS_REQUEST);
        } else if image == image_with_request {
            bytes.extend(STATUS_REQUEST);
        }
        bytes.extend([b"\x1dv0\x00".as_slice(), &BYTES_PER_ROW.to_le_bytes(), &ROWS.to_le_bytes(), &dots].concat());
    }
    [&bytes, last_line(number).as_bytes(), b"\n", FEED_AND_CUT].concat()
}
