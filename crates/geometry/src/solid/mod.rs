//! The bodies of a model's elements, in project coordinates.
//!
//! There is one way from an item to a solid:
//!
//! - `product` places each product, and `body` unfolds its `representations` into uses of items.
//!   Those of its `projections` are added to them.
//! - `item` reads each item once as a `Shape`, through `swept`, `loft`, `faceted` or `half_space`.
//! - A shape that is placed gives a [`Part`], which is measured by its closed form where it has
//!   one. The parts of a product are its `makeup`.
//! - A shape also gives meshes, called lumps, by `tube` or `polyhedron`. `csg` joins and cuts those
//!   and subtracts the `openings`, and what is left is the [`Net`] solid.
//!
//! The `store`, [`Solids`], does all this for a model, as far as it is asked to. `survey` puts the
//! questions of rules to it, [`Shapes`] lists all of it, and `looks` takes a shorter way from its
//! items to meshes that are only good for pictures. `likeness`, `joined` and `remake` serve the
//! comparison of net solids with a golden. Whoever needs parts on other terms than the store's makes
//! them from [`products`], with [`Use`], [`Item`] and a [`Definer`].
//!
//! A tube is a row of rings. For a `sweep`, `directrix` gives the path, `guide` turns that into
//! motions, and `stations` sets rings along them. For a `loft`, `carriage` sets the rings, and
//! `branching` joins sections whose points differ. `strands` divides a tube that crosses itself.

mod body;
mod branching;
mod carriage;
mod csg;
mod directrix;
mod faces;
mod faceted;
mod guide;
mod half_space;
mod item;
mod joined;
mod likeness;
mod loft;
mod looks;
mod lump;
mod makeup;
mod net;
mod openings;
mod part;
mod polyhedron;
mod product;
mod projections;
mod recipe;
mod remake;
mod representations;
mod section;
mod shape;
mod shapes;
mod shell;
mod stations;
mod store;
mod strands;
mod survey;
mod sweep;
mod swept;
#[cfg(test)]
pub(crate) mod tests;
mod tube;
mod turn;

pub use body::{Role, Use};
pub use item::Item;
pub use looks::{Look, storey_heights};
pub use makeup::Definer;
pub(crate) use net::bounds as placed_bounds;
pub use net::{Net, Surface};
pub use part::{Form, Part};
pub use product::{Product, products};
pub use representations::of_body as body_representations;
pub use section::Placed;
pub use shapes::{Detail, Element, Shapes};
pub use store::{ModelWithSolids, Solids};
pub use survey::{Axis, Surveyed};

pub use super::mesh::boolean::BooleanOperator;
pub use super::mesh::{Box3, Measures};
pub use super::profile::{Profile, Profiles};
