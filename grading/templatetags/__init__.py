"""Template tags and filters. They call the views' helpers, and no view imports them."""
