//! Adds the body of each projection to that of its host, so that the two are one solid.

use ifclint_model::Instance;
use rustc_hash::{FxHashMap, FxHashSet};

use super::body::{Body, Unfolder};
use super::openings;
use super::product::Product;
use crate::error::{Error, Fallible};

pub(super) fn add_to_hosts(products: &mut [Product], unfolder: &mut Unfolder) {
    let bodies = products.iter().map(|product| (product.instance, &product.body)).collect();
    let mut adder = Adder { bodies, unfolder, added: FxHashSet::default() };
    let hosts = products.iter().enumerate().filter_map(|(place, product)| {
        let is_host = !adder.projections(product.instance).is_empty();
        is_host.then(|| (place, adder.whole(product)))
    });
    let hosts: Vec<_> = hosts.collect();
    let added = adder.added;
    for (place, body) in hosts {
        products[place].body = body;
    }
    products.iter_mut().for_each(|product| product.is_in_host = added.contains(&product.instance));
}

struct Adder<'a, 'm> {
    /// By product, without projections.
    bodies: FxHashMap<Instance<'m>, &'a Fallible<Body<'m>>>,
    unfolder: &'a mut Unfolder,
    added: FxHashSet<Instance<'m>>,
}

impl<'m> Adder<'_, 'm> {
    /// Those that have a body.
    fn projections(&self, host: Instance<'m>) -> Vec<Instance<'m>> {
        let relations = host.inverse("HasProjections").into_iter();
        let related = relations.filter_map(|relation| relation.instance("RelatedFeatureElement"));
        related.filter(|it| *it != host && self.bodies.contains_key(it)).collect()
    }

    /// A projection is an element, and so may have openings and projections of its own.
    fn whole(&mut self, host: &Product<'m>) -> Fallible<Body<'m>> {
        let mut whole = Body { representation: host.instance, ..host.body.clone()? };
        let mut seen = FxHashSet::from_iter([host.instance]);
        let mut pending = self.projections(host.instance);
        while let Some(projection) = pending.pop() {
            if !seen.insert(projection) {
                continue;
            }
            let Some(mut body) = self.copy(projection)? else { continue };
            for opening in openings::own(projection) {
                if let Some(hole) = self.copy(opening)? {
                    body.subtract(hole, opening);
                }
            }
            whole.add(&body);
            pending.extend(self.projections(projection));
            self.added.insert(projection);
        }
        Ok(whole)
    }

    /// `None` if the product has no body.
    fn copy(&mut self, product: Instance<'m>) -> Fallible<Option<Body<'m>>> {
        let Some(body) = self.bodies.get(&product) else { return Ok(None) };
        let body = body.as_ref().map_err(Error::clone)?;
        self.unfolder.count(body)?;
        Ok(Some(body.clone()))
    }
}
