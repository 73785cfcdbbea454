//! A picture whose tokens are kept apart, so that they can travel to the next picture.

use crate::drawing::scene::{Scene, Size};
use crate::drawing::token::Token;

pub struct Cast<'a> {
    pub back: Scene,
    /// Each with its vertex. Later ones are on top.
    pub tokens: Vec<(usize, Token<'a>)>,
    pub front: Scene,
}

impl<'a> Cast<'a> {
    pub fn new(size: Size) -> Self {
        Self { back: Scene::new(size), tokens: Vec::new(), front: Scene::new(size) }
    }

    /// `self` fades out and then `next` fades in, while the tokens that both have move over.
    pub fn into_next(self, next: Self, share: f64) -> Self {
        if share >= 1.0 {
            return next;
        }
        let leaving = 1.0 - ease(2.0 * share);
        let coming = ease(2.0 * share - 1.0);
        let mut blend = Self::new(next.back.size);
        for &(v, token) in &next.tokens {
            match self.tokens.iter().find(|(other, _)| *other == v) {
                Some((_, start)) => blend.tokens.push((v, start.towards(token, ease(share)))),
                None if coming > 0.0 => blend.tokens.push((v, token)),
                None => {}
            }
        }
        let (shown, opacity) = if leaving > 0.0 { (self, leaving) } else { (next, coming) };
        blend.back.raster = shown.back.raster;
        for mark in shown.back.marks.into_iter().chain(shown.front.marks).filter(|mark| mark.handle.is_none())
        {
            blend.back.add(mark.faded(opacity));
        }
        blend
    }

    /// The same picture, whose tokens fade with the rest and do not travel.
    pub fn flattened(self) -> Self {
        let size = self.back.size;
        Self { back: self.finish(), ..Self::new(size) }
    }

    pub fn finish(mut self) -> Scene {
        for (_, token) in self.tokens {
            token.draw(&mut self.back);
        }
        self.back.marks.append(&mut self.front.marks);
        self.back
    }
}

/// Starts and ends gently. Shares outside 0..1 count as the nearer end.
pub fn ease(share: f64) -> f64 {
    let share = share.clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}
