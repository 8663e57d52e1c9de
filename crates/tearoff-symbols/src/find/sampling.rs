//! From a box of dots, at any scale, to one dot for each module.

use tearoff_raster::{Bitmap, Rect};

use super::{Search, cost};

/// No symbol is more modules across than a QR code of version 40.
const MOST_MODULES: i32 = 177;

/// The dot in the middle of each module.
pub(super) fn sampled(picture: &Bitmap, area: Rect, columns: i32, rows: i32) -> Bitmap {
    let across: Vec<i32> = middles(area.x, area.width, columns).collect();
    let down: Vec<i32> = middles(area.y, area.height, rows).collect();
    picked(picture, &across, &down)
}

/// The middles of `count` equal parts of a length.
fn middles(start: i32, length: i32, count: i32) -> impl Iterator<Item = i32> {
    let halves = 2 * i64::from(count);
    (0..i64::from(count)).map(move |part| start + ((2 * part + 1) * i64::from(length) / halves) as i32)
}

fn picked(picture: &Bitmap, columns: &[i32], rows: &[i32]) -> Bitmap {
    let is_ink = |x: i32, y: i32| picture.get(columns[x as usize], rows[y as usize]);
    Bitmap::from_fn(columns.len() as i32, rows.len() as i32, is_ink)
}

/// The ways to take a box as so many modules, with the likeliest first.
///
/// With less than two dots to a module, its middle may be rounded into the next one. So the second way puts the borders
/// of modules where the dots change most.
pub(super) fn samplings(search: &mut Search, area: Rect, columns: i32, rows: i32) -> Vec<Bitmap> {
    search.budget.charge((columns * rows) as usize, cost::DOT);
    let mut all = vec![sampled(search.picture, area, columns, rows)];
    let is_coarse = area.width >= 3 * columns && area.height >= 3 * rows;
    if is_coarse || area.width < columns || area.height < rows {
        return all;
    }
    search.budget.charge(area.width as usize * area.height as usize, 4 * cost::DOT);
    let dots = search.picture.cropped(area);
    let across =
        between_borders(area.width, columns, |x| changes(area.height, |y| dots.get(x - 1, y) != dots.get(x, y)));
    let down = between_borders(area.height, rows, |y| changes(area.width, |x| dots.get(x, y - 1) != dots.get(x, y)));
    let fitted = picked(&dots, &across, &down);
    if fitted != all[0] {
        all.push(fitted);
    }
    all
}

fn changes(length: i32, differs: impl Fn(i32) -> bool) -> usize {
    (0..length).filter(|&at| differs(at)).count()
}

/// A place inside each of `count` modules. `changes_at` says how many dots differ between a line and the one before it.
fn between_borders(length: i32, count: i32, changes_at: impl Fn(i32) -> usize) -> Vec<i32> {
    let mut lines: Vec<i32> = (1..length).collect();
    lines.sort_by_cached_key(|&line| std::cmp::Reverse(changes_at(line)));
    let mut borders = vec![0, length];
    borders.extend(lines.iter().take(count as usize - 1));
    borders.sort_unstable();
    borders.windows(2).map(|pair| (pair[0] + pair[1]) / 2).collect()
}

/// The box of the ink around a square `centre` of so many modules, as far as a blank margin on each side.
///
/// `None` if the ink goes on for more than `most_modules`.
pub(super) fn grown(search: &mut Search, centre: Rect, modules: i32, most_modules: i32) -> Option<Rect> {
    let reach_x = (centre.width + modules - 1) / modules;
    let reach_y = (centre.height + modules - 1) / modules;
    let most_modules = most_modules.min(MOST_MODULES);
    let mut area = centre;
    while area.width <= most_modules * reach_x && area.height <= most_modules * reach_y && !search.budget.is_spent() {
        // More than a module, however it was rounded, to get across a light ring.
        let margin_x = reach_x + 2;
        let margin_y = reach_y + 2;
        let around =
            Rect::new(area.x - margin_x, area.y - margin_y, area.width + 2 * margin_x, area.height + 2 * margin_y);
        search.budget.charge_bytes((around.width / 8 + 1) as usize * around.height as usize);
        let ink = search.picture.ink_box(around)?;
        if ink == area {
            return Some(area);
        }
        area = ink;
    }
    None
}
