//! Base64 with padding, as in RFC 4648.

const ALPHABET: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

pub fn encode(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len().div_ceil(3) * 4);
    for group in bytes.chunks(3) {
        let byte = |index: usize| usize::from(group.get(index).copied().unwrap_or(0));
        let bits = byte(0) << 16 | byte(1) << 8 | byte(2);
        for (place, shift) in [18, 12, 6, 0].into_iter().enumerate() {
            let is_padding = place > group.len();
            text.push(if is_padding { '=' } else { char::from(ALPHABET[bits >> shift & 0x3f]) });
        }
    }
    text
}

#[test]
fn gives_the_test_vectors_of_the_rfc() {
    let vectors = ["", "Zg==", "Zm8=", "Zm9v", "Zm9vYg==", "Zm9vYmE=", "Zm9vYmFy"];
    for (length, expected) in vectors.into_iter().enumerate() {
        assert_eq!(encode(&b"foobar"[..length]), expected);
    }
    assert_eq!(encode(&[0xfb, 0xff, 0xbf]), "+/+/");
}
