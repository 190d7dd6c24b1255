import numpy as np
import pytest
import trimesh


@pytest.fixture(scope="session")
def box_mesh():
    return trimesh.creation.box(bounds=[[0, -10, 0], [100, 10, 10]])


@pytest.fixture(scope="session")
def wigley_mesh():
    """With a row of vertices exactly on the waterline at 6.25 m. The hull is convex enough to be its own check."""
    x, z = np.meshgrid(np.linspace(-50, 50, 121), [*np.linspace(0, 6.25, 41), 10], indexing="ij")
    y = 5 * (1 - (x / 50) ** 2) * (1 - (1 - np.minimum(z, 6.25) / 6.25) ** 2)
    grid = np.stack([x, y, z], axis=-1)
    grid = np.concatenate([grid, grid[:, -1:] * [1, 0, 1]], axis=1)
    a, b, c, d = grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]
    half = np.concatenate([np.stack(corners, axis=2).reshape(-1, 3, 3) for corners in ((a, b, c), (a, c, d))])
    return trimesh.Trimesh(**trimesh.triangles.to_kwargs(np.concatenate([half, half[:, ::-1] * [1, -1, 1]])))
