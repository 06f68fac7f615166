//! SVG's text, and its limits.

use afterglow_core::Point;
use afterglow_picture::read;
use afterglow_tests::case;

use super::svg;

#[test]
fn text_keeps_its_place_and_size() {
    let picture = svg("<style>.big{font-size:20px}</style><text class='big' transform='translate(10 0)' y='50'>A&amp;<tspan>B</tspan><tspan x='0' y='80'>C</tspan></text>").unwrap();
    let labels: Vec<_> = picture
        .labels
        .iter()
        .map(|label| (&label.text[..], label.origin, label.up.y.round() as i32))
        .collect();
    assert_eq!(
        labels,
        [
            ("A&B", Point::new(10.0, -50.0), 14),
            ("C", Point::new(10.0, -80.0), 14)
        ]
    );
}

#[test]
fn text_is_about_as_long_as_in_its_own_typeface() {
    let length = |family: &str| {
        let picture = svg(&format!(
            "<text font-size='10' font-family='{family}'>little title</text>"
        ))
        .unwrap();
        picture.labels[0].at(12.0, 0.0).x
    };
    // Helvetica's l and i are 0.222 em wide, its t and space 0.278 and its e 0.556. Courier's are all 0.6.
    assert!((length("Helvetica") / 36.1 - 1.0).abs() < 0.4);
    assert!((length("Courier") - 72.0).abs() < 0.01);
}

#[test]
fn accents_are_joined_to_their_letters() {
    let composed = svg("<text>Café “5 µm”</text>").unwrap();
    assert_eq!(composed.labels[0].text, "Café \"5 µm\"");
    assert_eq!(svg("<text>Cafe\u{301} “5 µm”</text>").unwrap(), composed);
}

#[test]
fn another_code_page_is_not_taken_for_latin_letters() {
    let saved = |encoding: &str| {
        let opening = format!(
            "<?xml version='1.0' encoding='{encoding}'?><svg xmlns='http://www.w3.org/2000/svg'>"
        );
        read(
            &[opening.as_bytes(), b"<text>a\xe9</text></svg>"].concat(),
            "a.svg",
        )
        .unwrap()
    };
    assert_eq!(saved("ISO-8859-1").labels[0].text, "aé");
    assert_eq!(saved("windows-1251").labels[0].text, "a?");
    assert!(
        saved("windows-1251")
            .skipped()
            .concat()
            .contains("code page")
    );
}

#[test]
fn an_svg_fetches_and_runs_nothing_and_bombs_are_refused() {
    let picture = svg(
        "<script>alert(1)</script><image href='Cargo.toml' width='9' height='9'/><circle cx='9' cy='9' r='5'/>",
    )
    .unwrap();
    assert_eq!(
        (picture.lines.len(), picture.skipped()),
        (1, vec!["<image>".to_owned(), "<script>".to_owned()])
    );
    let doubling: String = (1..40)
        .map(|level| {
            format!(
                "<g id='g{level}'><use href='#g{0}'/><use href='#g{0}'/></g>",
                level - 1
            )
        })
        .collect::<Vec<_>>()
        .concat();
    for (body, cause) in [
        (doubling, "limit"),
        (
            format!("<text>{}</text>", "word ".repeat(2001)),
            "10000 characters",
        ),
        ("<g>".repeat(5000), "nested"),
        ("<g id='a'><use href='#a'/></g>".into(), "copy themselves"),
        ("<g></path>".into(), "a.svg:1:"),
    ] {
        assert!(svg(&body).unwrap_err().contains(cause), "{cause}");
    }
}

#[test]
fn markers_do_not_multiply() {
    let path = |marker: u32| {
        format!(
            "<path d='M0 0L1 1 2 0 3 1' fill='none' stroke='red' marker-mid='url(#m{marker})'/>"
        )
    };
    let markers =
        (0..12).map(|level| format!("<marker id='m{level}'>{}</marker>", path(level + 1)));
    // The path, and a marker at each of its two inner corners.
    assert_eq!(
        svg(&(markers.collect::<String>() + &path(0)))
            .unwrap()
            .lines
            .len(),
        3
    );
    let long = format!(
        "<path d='M0 0{}' stroke='red' marker-mid='url(#m)'/>",
        " 1 1 0 0".repeat(9000)
    );
    assert_eq!(
        svg(&format!("<marker id='m'>{long}</marker>{long}"))
            .unwrap()
            .skipped(),
        ["<marker>"]
    );
}

#[test]
fn signs_and_accents_are_drawn() {
    for name in ["signs.svg", "signs.plt"] {
        let picture = read(&case(&format!("pictures/single/{name}")), name).unwrap();
        let texts: Vec<&str> = picture.labels.iter().map(|label| &label.text[..]).collect();
        assert_eq!(texts, ["25°C ±2 50Ω", "10µs café"]);
        assert_eq!(picture.skipped(), [""; 0]);
    }
    let strokes = |text: &str| {
        svg(&format!("<text y='50'>{text}</text>")).unwrap().labels[0]
            .lines()
            .len()
    };
    assert_eq!(strokes("é"), strokes("e") + 1);
    assert_eq!(strokes("Ü"), strokes("U") + 2);
}

#[test]
fn text_follows_its_path() {
    let picture = svg("<path id='p' d='M10 90V10' fill='none'/><text font-family='monospace' font-size='10'><textPath href='#p' startOffset='20'>UP</textPath></text>").unwrap();
    let label = &picture.labels[0];
    assert_eq!(label.text, "UP");
    assert!(
        label.origin.distance(Point::new(10.0, -70.0)) < 0.6,
        "{label:?}"
    );
    assert!(label.advance.distance(Point::new(0.0, 6.0)) < 0.1);
}

#[test]
fn black_in_a_mask_hides() {
    let picture = svg("<mask id='m' maskUnits='userSpaceOnUse'><rect width='100' height='100' fill='white'/><rect x='40' width='20' height='100'/></mask><path d='M10 40L90 60' stroke='red' mask='url(#m)'/>").unwrap();
    let ends: Vec<i32> = picture
        .lines
        .iter()
        .flat_map(|line| &line.points)
        .map(|at| at.x.round() as i32)
        .collect();
    assert_eq!(ends, [10, 40, 60, 90]);
}

#[test]
fn a_rectangle_with_nothing_on_it_is_the_picture() {
    let picture = svg("<rect width='100' height='100' fill='blue'/>").unwrap();
    assert_eq!(
        picture.bounds(),
        (Point::new(0.0, -100.0), Point::new(100.0, 0.0))
    );
}
