//! The textures that hold a tube's light.

use wgpu::{BindGroup, TextureUsages};

use crate::gpu::{Gpu, Texture};
use crate::passes::{Pass, Passes};
use crate::phosphor::Coating;

/// Scattered light is soft, so it is worked out on about this many texels across, whatever the canvas.
const HALO_TEXELS: u32 = 150;
/// The ring is softer still. `shaders/halation.wgsl` counts on this figure.
const RING_SHRINK: u32 = 4;

/// Everything whose size follows the canvas.
pub struct Layers {
    pub size: (u32, u32),
    /// Canvas pixels to a halo texel, each way.
    pub halo_step: u32,
    pub flash: Texture,
    /// Read and written by turns.
    pub stores: [Texture; 2],
    /// Each store's means over the halo's texels, and whether they are up to date. Only a frame that is shown writes them.
    small_stores: [Texture; 2],
    pub is_small_store_fresh: [bool; 2],
    halo: [Texture; 2],
    ring: [Texture; 2],
    /// The flash with each store, and the finished halo.
    pub with_store: [BindGroup; 2],
    /// The same with an idle texture in the halo's place, for when the halo is being drawn.
    to_halo: [BindGroup; 2],
    with_small_store: [BindGroup; 2],
    from_means: [BindGroup; 2],
    from_halo: [BindGroup; 2],
    from_ring: BindGroup,
}

impl Layers {
    pub fn new(gpu: &Gpu, passes: &Passes, size: (u32, u32), coating: &Coating) -> Self {
        let usage = TextureUsages::RENDER_ATTACHMENT | TextureUsages::TEXTURE_BINDING;
        let pair = |size, format| [(); 2].map(|()| gpu.texture(size, format, usage));
        let shrunk = |by: u32| (size.0.div_ceil(by), size.1.div_ceil(by));
        let halo_step = size.0.div_ceil(HALO_TEXELS);
        let flash = gpu.texture(size, gpu.flash_format(coating.flash.len()), usage);
        let store_size = if coating.afterglow.is_some() {
            size
        } else {
            (1, 1)
        };
        let stores = pair(store_size, gpu.store_format);
        let small_stores = pair(shrunk(halo_step), gpu.store_format);
        let halo = pair(shrunk(halo_step), gpu.filtered_format);
        let ring = pair(shrunk(halo_step * RING_SHRINK), gpu.filtered_format);
        let bind =
            |textures: [&Texture; 3]| passes.bind(gpu, textures.map(|texture| &texture.view));
        Self {
            with_store: [0, 1].map(|turn| bind([&flash, &stores[turn], &halo[0]])),
            to_halo: [0, 1].map(|turn| bind([&flash, &stores[turn], &ring[1]])),
            with_small_store: [0, 1].map(|turn| bind([&flash, &small_stores[turn], &ring[1]])),
            from_means: [0, 1].map(|turn| bind([&halo[1], &small_stores[turn], &ring[1]])),
            is_small_store_fresh: [false; 2],
            from_halo: [0, 1].map(|turn| bind([&halo[turn], &flash, &ring[1]])),
            from_ring: bind([&ring[0], &flash, &halo[0]]),
            size,
            halo_step,
            flash,
            stores,
            small_stores,
            halo,
            ring,
        }
    }

    /// Works out the light that scatters in the phosphor and the glass.
    pub fn scatter(
        &mut self,
        encoder: &mut wgpu::CommandEncoder,
        passes: &Passes,
        turn: usize,
        has_afterglow: bool,
    ) {
        let targets = [&self.halo[0].view, &self.small_stores[1 - turn].view];
        let (gather, inputs, targets) = if !has_afterglow {
            (Pass::GatherFlash, &self.to_halo[turn], &targets[..1])
        } else if self.is_small_store_fresh[turn] {
            (
                Pass::GatherAgain,
                &self.with_small_store[turn],
                &targets[..],
            )
        } else {
            (Pass::GatherBoth, &self.to_halo[turn], &targets[..])
        };
        passes.cover(encoder, gather, inputs, targets);
        self.is_small_store_fresh[1 - turn] = true;
        for (pass, inputs, target) in [
            (Pass::Shrink, &self.from_halo[0], &self.ring[0]),
            (Pass::Ring, &self.from_ring, &self.ring[1]),
            (Pass::BlurAcross, &self.from_halo[0], &self.halo[1]),
            (Pass::BlurDown, &self.from_halo[1], &self.halo[0]),
        ] {
            passes.cover(encoder, pass, inputs, &[&target.view]);
        }
    }

    /// The same in one pass, which keeps the afterglow in the small stores alone.
    pub fn scatter_plainly(
        &mut self,
        encoder: &mut wgpu::CommandEncoder,
        passes: &Passes,
        turn: usize,
    ) {
        if !self.is_small_store_fresh[turn] {
            let targets = [&self.halo[1].view, &self.small_stores[turn].view];
            passes.cover(encoder, Pass::ShrinkStore, &self.to_halo[turn], &targets);
        }
        let targets = [&self.halo[0].view, &self.small_stores[1 - turn].view];
        passes.cover(
            encoder,
            Pass::GatherPlain,
            &self.with_small_store[turn],
            &targets,
        );
        self.is_small_store_fresh = [true; 2];
    }

    /// Fills a whole store again from the small one, after frames that have kept only that.
    pub fn spread_store(
        &mut self,
        encoder: &mut wgpu::CommandEncoder,
        passes: &Passes,
        turn: usize,
    ) {
        let next = 1 - turn;
        // Only the flash's means are wanted of this pass.
        let targets = [&self.halo[1].view, &self.small_stores[next].view];
        passes.cover(encoder, Pass::ShrinkStore, &self.to_halo[turn], &targets);
        self.is_small_store_fresh[next] = false;
        for (pass, inputs, store) in [
            (Pass::SpreadStore, &self.from_means[turn], next),
            (Pass::Settle, &self.with_store[next], turn),
        ] {
            passes.cover(encoder, pass, inputs, &[&self.stores[store].view]);
        }
    }

    pub fn darken(&mut self, encoder: &mut wgpu::CommandEncoder, passes: &Passes) {
        for store in &self.stores {
            passes.begin(encoder, &[&store.view]);
        }
        self.is_small_store_fresh = [false; 2];
    }
}
