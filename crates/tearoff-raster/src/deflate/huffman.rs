//! Huffman codes with a limit on the length of their words.

use super::bits::Word;

/// The most bits that deflate allows in a word.
pub(super) const LONGEST_WORD: u8 = 15;
/// All the words of a complete code add up to this, when a word of `n` bits counts as `CODE_SPACE >> n`.
const CODE_SPACE: u32 = 1 << u16::BITS;
/// Decoders want at least this many words in a code.
const FEWEST_WORDS: usize = 2;

/// A complete canonical code for `N` symbols.
pub(super) struct Code<const N: usize> {
    /// Each symbol's word, with the first bit lowest.
    bits: [u16; N],
    /// The number of bits in each symbol's word; 0 if it has none.
    lengths: [u8; N],
}

impl<const N: usize> Code<N> {
    /// A code for symbols that occur `counts` times, with no word over `limit` bits.
    pub(super) fn new(counts: &[u32; N], limit: u8) -> Self {
        let leaves = sorted_leaves(counts);
        let mut lengths = [0; N];
        for (leaf, depth) in leaves.iter().zip(limited_depths(&leaves, limit)) {
            lengths[leaf.symbol()] = depth;
        }
        Self { bits: canonical_words(&lengths), lengths }
    }

    #[inline]
    pub(super) fn word(&self, symbol: usize) -> Word {
        Word { bits: u64::from(self.bits[symbol]), count: u32::from(self.lengths[symbol]) }
    }

    /// The number of bits in each symbol's word; 0 if it has none.
    pub(super) fn lengths(&self) -> impl Iterator<Item = u8> {
        self.lengths.iter().copied()
    }
}

/// A symbol and its count. They share one number, which sorts quickly by count and then by symbol.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Leaf(u64);

impl Leaf {
    fn new(symbol: usize, count: u32) -> Self {
        Self((u64::from(count) << u16::BITS) | symbol as u64)
    }

    fn symbol(self) -> usize {
        usize::from(self.0 as u16)
    }

    fn count(self) -> u32 {
        (self.0 >> u16::BITS) as u32
    }
}

/// The symbols that get a word, the rarest first.
fn sorted_leaves(counts: &[u32]) -> Vec<Leaf> {
    let mut leaves = Vec::with_capacity(counts.len());
    for (symbol, &count) in counts.iter().enumerate() {
        if count > 0 {
            leaves.push(Leaf::new(symbol, count));
        }
    }
    // If too few symbols are used, the first unused ones make up the number.
    for (symbol, &count) in counts.iter().enumerate() {
        if leaves.len() >= FEWEST_WORDS {
            break;
        }
        if count == 0 {
            leaves.push(Leaf::new(symbol, count));
        }
    }
    leaves.sort_unstable();
    leaves
}

/// The depth of each leaf in a tree that is no deeper than `limit`.
fn limited_depths(leaves: &[Leaf], limit: u8) -> Vec<u8> {
    // Raising the rarest weights flattens the tree until it fits.
    let total: u32 = leaves.iter().map(|leaf| leaf.count()).sum();
    let mut least_weight = (total >> limit).max(1);
    loop {
        let weights = leaves.iter().map(|leaf| leaf.count().max(least_weight)).collect();
        let depths = huffman_depths(weights);
        if depths.iter().all(|&depth| depth <= limit) {
            return depths;
        }
        least_weight *= 2;
    }
}

/// The depth of each leaf in Huffman's tree over two or more ascending `weights`.
///
/// Nodes are numbered with the leaves first, then the branches as they are made. The last is the root.
fn huffman_depths(mut weights: Vec<u32>) -> Vec<u8> {
    let leaf_count = weights.len();
    let root = 2 * leaf_count - 2;
    let mut parents = vec![0; root];

    // Branches are made in ascending order too, so the lightest free node is the next leaf or the next branch.
    let mut next_leaf = 0;
    let mut next_branch = leaf_count;
    for parent in leaf_count..=root {
        let mut weight = 0;
        for _child in 0..2 {
            let has_leaf = next_leaf < leaf_count;
            let has_branch = next_branch < parent;
            let takes_leaf = has_leaf && (!has_branch || weights[next_leaf] <= weights[next_branch]);
            let lightest = if takes_leaf { &mut next_leaf } else { &mut next_branch };
            parents[*lightest] = parent;
            weight += weights[*lightest];
            *lightest += 1;
        }
        weights.push(weight);
    }

    let mut depths = vec![0; root + 1];
    for node in (0..root).rev() {
        depths[node] = depths[parents[node]] + 1;
    }
    depths.truncate(leaf_count);
    depths
}

/// The word of each symbol, with the first bit lowest. Words are handed out by length, and then by symbol.
fn canonical_words<const N: usize>(lengths: &[u8; N]) -> [u16; N] {
    const LENGTHS: usize = LONGEST_WORD as usize + 1;
    let mut words_of_length = [0; LENGTHS];
    for &length in lengths {
        words_of_length[usize::from(length)] += 1;
    }

    // Where in the code space the next word of each length starts.
    let mut next_start = [0; LENGTHS];
    let mut start = 0;
    for length in 1..LENGTHS {
        next_start[length] = start;
        start += words_of_length[length] * (CODE_SPACE >> length);
    }

    let mut words = [0; N];
    for (word, &length) in words.iter_mut().zip(lengths) {
        if length > 0 {
            // A word is the top bits of its start.
            let start = &mut next_start[usize::from(length)];
            *word = (*start as u16).reverse_bits();
            *start += CODE_SPACE >> length;
        }
    }
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_steepest_counts_give_a_complete_code_within_the_limit() {
        let mut counts = [1; 27];
        for symbol in 2..counts.len() {
            counts[symbol] = counts[symbol - 1] + counts[symbol - 2];
        }
        for limit in [7, 15] {
            let code = Code::new(&counts, limit);
            assert!(code.lengths().all(|length| (1..=limit).contains(&length)));
            assert_eq!(code.lengths().map(|length| 1 << (15 - length)).sum::<u32>(), 1 << 15);
        }
    }

    #[test]
    fn a_code_has_two_words_even_if_fewer_are_used() {
        assert_eq!(Code::new(&[0, 0, 0], 7).lengths().collect::<Vec<_>>(), [1, 1, 0]);
        assert_eq!(Code::new(&[0, 0, 9], 7).lengths().collect::<Vec<_>>(), [1, 0, 1]);
    }
}
