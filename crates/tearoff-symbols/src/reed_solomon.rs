//! Reed-Solomon check words by table look-up. rxing's encoder allocates for every data word, which is too slow for QR.

/// A Galois field of at most 256 elements, and the power at which a code's roots start.
pub(crate) struct Field {
    log: [u8; 256],
    /// Twice round the cycle, so that a sum of two logarithms needs no remainder.
    power: [u8; 512],
    first_root: usize,
}

impl Field {
    pub(crate) const fn new(polynomial: usize, first_root: usize) -> Self {
        let size = 1 << polynomial.ilog2();
        let cycle = size - 1;
        let mut field = Self { log: [0; 256], power: [0; 512], first_root };
        let mut exponent = 0;
        let mut element = 1;
        while exponent < cycle {
            field.log[element] = exponent as u8;
            field.power[exponent] = element as u8;
            field.power[exponent + cycle] = element as u8;
            element *= 2;
            if element >= size {
                element ^= polynomial;
            }
            exponent += 1;
        }
        field
    }

    fn times(&self, a: u8, b: u8) -> u8 {
        if a == 0 || b == 0 {
            return 0;
        }
        let log_a = usize::from(self.log[usize::from(a)]);
        let log_b = usize::from(self.log[usize::from(b)]);
        self.power[log_a + log_b]
    }
}

/// Computes a fixed number of check words for any block of data.
pub(crate) struct Encoder {
    field: &'static Field,
    /// The coefficients of the generator polynomial, from the highest power down.
    generator: Vec<u8>,
}

impl Encoder {
    pub(crate) fn new(field: &'static Field, check_words: usize) -> Self {
        let mut generator = vec![0; check_words + 1];
        generator[0] = 1;
        for degree in 0..check_words {
            // Multiply by (x - root).
            let root = field.power[field.first_root + degree];
            for term in (0..=degree).rev() {
                generator[term + 1] ^= field.times(generator[term], root);
            }
        }
        Self { field, generator }
    }

    /// The remainder of a long division of `data` by the generator.
    pub(crate) fn check_words(&self, data: &[u8]) -> Vec<u8> {
        let count = self.generator.len() - 1;
        let mut rest = data.to_vec();
        rest.resize(data.len() + count, 0);
        for at in 0..data.len() {
            let factor = rest[at];
            for (word, &term) in rest[at..].iter_mut().zip(&self.generator) {
                *word ^= self.field.times(term, factor);
            }
        }
        rest.split_off(data.len())
    }
}
