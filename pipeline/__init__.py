"""From grids to records. The public interface is `cascadefree.pipeline.api`."""
