//! The textures that hold a tube's light.

use wgpu::{BindGroup, TextureUsages};

use crate::gpu::{Gpu, Texture};
use crate::passes::{self, Passes};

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
    from_halo: [BindGroup; 2],
    from_ring: BindGroup,
}

impl Layers {
    pub fn new(gpu: &Gpu, passes: &Passes, size: (u32, u32), has_afterglow: bool) -> Self {
        let usage = TextureUsages::RENDER_ATTACHMENT | TextureUsages::TEXTURE_BINDING;
        let pair = |size, format| [(); 2].map(|()| gpu.texture(size, format, usage));
        let shrunk = |by: u32| (size.0.div_ceil(by), size.1.div_ceil(by));
        let halo_step = size.0.div_ceil(HALO_TEXELS);
        let flash = gpu.texture(size, gpu.blended_format, usage);
        let store_size = if has_afterglow { size } else { (1, 1) };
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
            (&passes.gather_flash, &self.to_halo[turn], &targets[..1])
        } else if self.is_small_store_fresh[turn] {
            (
                &passes.gather_again,
                &self.with_small_store[turn],
                &targets[..],
            )
        } else {
            (&passes.gather_both, &self.to_halo[turn], &targets[..])
        };
        passes::cover(encoder, gather, inputs, targets);
        self.is_small_store_fresh[1 - turn] = true;
        for (pipeline, inputs, target) in [
            (&passes.shrink, &self.from_halo[0], &self.ring[0]),
            (&passes.ring, &self.from_ring, &self.ring[1]),
            (&passes.blur_across, &self.from_halo[0], &self.halo[1]),
            (&passes.blur_down, &self.from_halo[1], &self.halo[0]),
        ] {
            passes::cover(encoder, pipeline, inputs, &[&target.view]);
        }
    }
}
