//! SVG, and fitting a picture to each machine.

use afterglow_core::{MODELS, Point};
use afterglow_picture::{Picture, convert, read};
use afterglow_tests::{last_refresh, load, run, sample};

fn svg(body: &str) -> Result<Picture, String> {
    let file = format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>{body}</svg>");
    read(file.as_bytes(), "a.svg").map_err(|error| error.to_string())
}

/// The ends of every stroke that a machine draws for a picture, in millimetres on its glass.
fn on_glass(picture: &Picture, machine: &str) -> Vec<Point> {
    let conversion = convert(picture, Some(machine)).unwrap();
    let session = run(&load(machine, &format!("a.{}", conversion.ending), conversion.source, ""), "", "300ms");
    let grids = session.screen().grids;
    last_refresh(&session, session.unit).iter().flat_map(|row| [row.from, row.to].map(|end| grids[usize::from(row.grid)].to_glass(end))).collect()
}

#[test]
fn a_circle_is_round_centred_and_large_on_every_machine() {
    let picture = svg("<g transform='scale(.5 .25)'><ellipse cx='60' cy='150' rx='30' ry='60' fill='red'/></g>").unwrap();
    for model in MODELS {
        let radii: Vec<f32> = on_glass(&picture, model.id).iter().map(|at| at.distance(Point::default())).collect();
        let (least, most) = radii.iter().fold((f32::MAX, 0.0f32), |(least, most), &radius| (least.min(radius), most.max(radius)));
        assert!(least > 50.0 && most / least < 1.06, "{}: {least} to {most}", model.id);
    }
}

#[test]
fn up_is_up_on_every_machine() {
    let picture = svg("<path d='M0 0V100H60' fill='none' stroke='#000'/>").unwrap();
    for model in MODELS {
        assert!(on_glass(&picture, model.id).iter().all(|at| at.x < 0.0 || at.y < 0.0), "{}", model.id);
    }
}

#[test]
fn text_keeps_its_place_and_size() {
    let picture = svg("<style>.big{font-size:20px}</style><text class='big' transform='translate(10 0)' y='50'>A&amp;<tspan>B</tspan><tspan x='0' y='80'>C</tspan></text>").unwrap();
    let labels: Vec<_> = picture.labels.iter().map(|label| (&label.text[..], label.origin, label.up.y.round() as i32)).collect();
    assert_eq!(labels, [("A&B", Point::new(10.0, -50.0), 14), ("C", Point::new(10.0, -80.0), 14)]);
}

#[test]
fn an_svg_fetches_and_runs_nothing_and_bombs_are_refused() {
    let picture = svg("<script>alert(1)</script><image href='Cargo.toml' width='9' height='9'/><circle r='5'/>").unwrap();
    assert_eq!((picture.lines.len(), picture.skipped()), (1, vec!["<image>".to_owned(), "<script>".to_owned()]));
    let doubling: String = (1..40).map(|level| format!("<g id='g{level}'><use href='#g{0}'/><use href='#g{0}'/></g>", level - 1)).collect::<Vec<_>>().concat();
    for (body, cause) in [(doubling, "limit"), ("<g>".repeat(5000), "nested"), ("<g id='a'><use href='#a'/></g>".into(), "copy themselves"), ("<g></path>".into(), "a.svg:1:")] {
        assert!(svg(&body).unwrap_err().contains(cause), "{cause}");
    }
}

#[test]
fn lines_are_ordered_to_shorten_dark_travel() {
    let shuffled = (0..50).map(|index| (index * 37 % 50) as f32).map(|x| vec![Point::new(x, 0.0), Point::new(x, 49.0)]).collect();
    let source = convert(&Picture::of_scribble(shuffled).unwrap(), Some("hp1349")).unwrap().source;
    let drawn = last_refresh(&run(&load("hp1349", "a.hp1349", source, ""), "", "40ms"), 0);
    assert!(drawn.len() == 50 && drawn.windows(2).all(|pair| pair[0].to.distance(pair[1].from) < 32.0));
}

#[test]
fn a_picture_too_big_for_a_machine_still_fits_and_says_what_it_lost() {
    let noise = (0..12_000u32).map(|index| [index * 7919, index * 104_729 + 13].map(|seed| Point::new((seed % 997) as f32, (seed % 991) as f32)).to_vec());
    let picture = Picture::of_scribble(noise.collect()).unwrap();
    for machine in ["dec338", "hp1349", "cdc270"] {
        let conversion = convert(&picture, Some(machine)).unwrap();
        assert!(conversion.refresh_hz > 5.0 && conversion.left_out.iter().any(|what| what.contains("of 12000 lines")), "{machine}: {:?}", conversion.left_out);
    }
}

#[test]
fn every_sample_converts_for_every_machine() {
    let plots = ["HP8595E-FM.hpgl", "HP_3562A.plt", "HP_4145B.plt", "HP_8753A_Smith_chart.plt", "HP_8757A.plt", "Tektronix_2430A.plt"].map(|name| format!("hpgl/{name}"));
    let drawings = ["affinity_ferris-flat-happy", "figma-style_rocket", "illustrator_grid_example_zoom", "inkscape_bc_template"].map(|name| format!("svg/{name}.svg"));
    for name in plots.iter().chain(&drawings) {
        let Some(file) = sample(name) else { return };
        let picture = read(&file, name).unwrap();
        assert_eq!(read(&file, "no-ending").unwrap(), picture, "{name}");
        assert!(name.starts_with("svg") || picture.labels.len() > 5, "{name}");
        for model in MODELS {
            let conversion = convert(&picture, Some(model.id)).unwrap();
            assert!(conversion.words > 50 && conversion.refresh_hz > 10.0, "{name} on {}", model.id);
        }
    }
}
