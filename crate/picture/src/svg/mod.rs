//! SVG. usvg works out styles, copies and the layout of text, and its tree is walked here. Nothing is fetched or run.

mod document;
mod paint;
mod paths;
mod regions;
mod text;
mod typefaces;

use afterglow_core::Point;
use afterglow_program::{Error, Message, message};
use usvg::{Group, Node, Transform};

use crate::Picture;
use crate::geometry::{Bounds, Clip, Region, Shape, rectangle};

/// Markers on markers would multiply with each level.
const NO_NESTED_MARKERS: &str = "marker * { marker: none !important }";
/// How many edges may be tried in all while clipping: a second or two's work.
const MOST_CLIPPING: usize = 400_000_000;

pub fn read(bytes: &[u8]) -> Result<Picture, Error> {
    let mut picture = Picture::default();
    let source = document::checked(bytes, &mut picture)?;
    let tree = parse(&source)
        .map_err(|error| message!("picture-bad-svg", detail = error.to_string()).in_file())?;
    let page = [
        Point::new(0.0, -tree.size().height()),
        Point::new(tree.size().width(), 0.0),
    ];
    let mut reader = Reader {
        picture,
        page,
        background: None,
        work_left: MOST_CLIPPING,
    };
    let context = Context {
        transform: Transform::from_scale(1.0, -1.0),
        clip: Clip::default().and(Region::of(Shape::new(vec![rectangle(page)], false))),
        opacity: 1.0,
    };
    reader.group(tree.root(), &context);
    reader.finish().map_err(Message::in_file)
}

fn parse(source: &str) -> Result<usvg::Tree, usvg::Error> {
    let options = usvg::Options {
        style_sheet: Some(NO_NESTED_MARKERS.into()),
        // What browsers take when a file does not say.
        font_size: 16.0,
        ..usvg::Options::default()
    };
    let resolvers = usvg::Resolvers {
        image_href: usvg::ImageHrefResolver {
            resolve_data: Box::new(|_, _, _, _| None),
            resolve_string: Box::new(|_, _, _| None),
        },
        font: &typefaces::Typefaces,
    };
    usvg::Tree::from_str(source, &options, &resolvers)
}

/// What a node takes from the groups round it.
struct Context {
    /// From the node's coordinates to the picture's.
    transform: Transform,
    clip: Clip,
    opacity: f32,
}

struct Reader {
    picture: Picture,
    page: Bounds,
    /// The last rectangle that covered the page.
    background: Option<Shape>,
    work_left: usize,
}

impl Reader {
    fn group(&mut self, group: &Group, outer: &Context) {
        let transform = outer.transform.pre_concat(group.transform());
        let context = Context {
            transform,
            clip: self.clip_of(group, transform, outer.clip.clone()),
            opacity: outer.opacity * group.opacity().get(),
        };
        for node in group.children() {
            match node {
                _ if self.picture.check_size().is_err() || self.work_left == 0 => return,
                Node::Group(inner) => self.group(inner, &context),
                Node::Path(path) => self.path(path, &context),
                Node::Text(text) => self.text(text, &context),
                Node::Image(_) => {}
            }
        }
    }

    /// The longer side of the page.
    fn page_size(&self) -> f32 {
        let [low, high] = self.page;
        (high.x - low.x).max(high.y - low.y)
    }

    fn finish(mut self) -> Result<Picture, Message> {
        if self.work_left == 0 {
            return Err(message!("picture-clips-too-intricate"));
        }
        match self.background.take() {
            Some(shape) if self.picture.is_empty() => self.draw_background(shape),
            Some(_) => self.picture.skip(message!("picture-background")),
            None => {}
        }
        Ok(self.picture)
    }
}

fn place(transform: Transform, at: Point) -> Point {
    let mut point = usvg::tiny_skia_path::Point::from_xy(at.x, at.y);
    transform.map_point(&mut point);
    Point::new(point.x, point.y)
}

/// About how much a transform enlarges.
fn enlargement(transform: Transform) -> f32 {
    let (across, up) = transform.get_scale();
    across.max(up)
}
